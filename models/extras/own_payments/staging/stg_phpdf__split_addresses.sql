{{ config(enabled=var('with_extras')) }}

{% set closing, other = closing_suffix(), other_suffix() %}
{% set marker, side = unit_marker(), side_word() %}
{% set prefix, suffix = city_prefix(), city_suffix() %}

-- With commas, the city is the last part, unless that is a unit or a street.
with by_comma as (
    select
        *,
        string_split(street_and_city, ', ')[-1] as last_part,
        regexp_matches(street_and_city, '\pL.*, \pL[\pL .''’-]+$')
        and not regexp_matches(
            last_part,
            '^({{ side }}\.?$|([ns]\.?[ew]|\pL)\.? )|\b{{ marker }}\b|\b{{ closing }}\.?( {{ side }}\.?)?$',
            'i'
        )
        -- The last part is taken for a city only if a state or a ZIP code follows it.
        and coalesce(state_code, zip5) is not null as is_city
    from {{ ref('stg_phpdf__address_ends') }}
),

-- Without commas, the city follows the number, name, suffix and units. A PO box or a route ends in a number instead.
by_suffix as (
    select
        *,
        regexp_extract(
            case when not is_city and state_code is not null then street_and_city end,
            '(?:\d\S* (?:[nsew]\.? )?\S.*? (?:{{ other }}(?: {{ closing }})?|{{ closing }})\.?(?:,? [ns]\.?[ew]\.?)?'
            || '|\b(?:box|route|rte|hwy|highway) #?\d+)'
            || '(?:,? (?:{{ marker }}\.? (?:# ?)?|# ?)\S+|,? \S*\d\S*(?: fl| flr| floor)?)* (\pL[\pL .''’-]+)$',
            1,
            'i'
        ) as last_words
    from by_comma
),

by_form as (
    select
        full_address,
        street_and_city,
        state_code,
        zip5,
        case
            when is_city then last_part
            when last_words is null then null
            -- In "12 Main St West Chester" and "12 Broadway St Louis", the words alone cannot tell.
            when regexp_matches(last_words, '^({{ side }}|{{ marker }}|{{ closing }}$|{{ other }})\b', 'i') then null
            when
                regexp_matches(street_and_city, ' st\.? {{ saint_name() }}( \pL+)?$', 'i')
                and not regexp_matches(last_words, '\bst\.? ', 'i')
                then null
            when regexp_full_match(last_words, '(({{ prefix }}|st)\.? )*[\pL''’-]{3,}( {{ suffix }})?', 'i')
                then last_words
        end as city_name
    from by_suffix
),

-- If that fails, we look for a known name at the end: a city from the other rows, or a place in a Geocorr file.
known_cities as (
    select
        state_code,
        lower(city_name) as city_name
    from by_form
    union distinct
    select
        states.state_code,
        regexp_replace(lower(parts.area_name), ' (city|town|township|village|borough|cdp)\b[^ ]*( \(.*)?$', '')
            as city_name
    from {{ ref('stg_geocorr__county_parts') }} as parts
    inner join {{ ref('states') }} as states on left(parts.county_geoid, 2) = states.state_fips
),

endings as (
    select
        *,
        unnest(list_transform(
            [1, 2, 3, 4], lambda words: array_to_string(string_split(street_and_city, ' ')[-words:], ' ')
        )) as last_words
    from by_form
    where city_name is null
),

by_name as (
    select
        endings.full_address,
        arg_max(endings.last_words, length(endings.last_words)) as city_name,
        left(any_value(endings.street_and_city), -max(length(endings.last_words))) as street
    from endings
    semi join known_cities
        on lower(endings.last_words) = known_cities.city_name and endings.state_code = known_cities.state_code
    group by endings.full_address
    -- A number and a name must remain, so "12 N Cleveland" is a street and not the city of Cleveland.
    having
        regexp_matches(regexp_replace(street, '\b{{ side }}\b', '', 'gi'), '\d.* \S*[\pL\d]')
        and not regexp_matches(street, ' ({{ prefix }}|upper|lower) $', 'i')
),

parted as (
    select by_form.* replace (coalesce(by_form.city_name, by_name.city_name) as city_name)
    from by_form
    left join by_name on by_form.full_address = by_name.full_address
)

select
    full_address,
    city_name,
    state_code,
    zip5,
    nullif(rtrim(left(street_and_city, length(street_and_city) - coalesce(length(city_name), 0)), ', '), '')
        as address_line_1,
    -- With no city, the text must name no state, end as a street does, and hold no ZIP code.
    case
        when city_name is not null then true
        when state_code is not null or regexp_matches(street_and_city, '\pL\pL,? \d{5}\b|, \pL\pL \d') then false
        else regexp_matches(
            street_and_city, '(\d\S*|\b({{ closing }}|{{ other }}|{{ marker }}( \S+)?|{{ side }}))$', 'i'
        )
    end as is_split
from parted

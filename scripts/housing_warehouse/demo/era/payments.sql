-- One row per payment in the vintage named by the variable `vintage`, then one for each row that its PHPDF holds.
-- The ERA2 vintages are growing lists of the same payments.
create or replace table payments as
with drawn as (
    select
        vintages.vintage,
        vintages.program,
        vintages.resubmitted,
        numbers.range as n,
        2 * n + vintages.program as item,
        case
            when vintages.program = 1 then cast(floor(draw(item, 'home') * size_of('era1_closeout') / 3) as bigint)
            else getvariable('home_count') - 1 - cast(floor(draw(item, 'home') * size_of('era2_2023q4') / 3) as bigint)
        end as home,
        case
            when vintages.program = 1 then date '2021-02-01' + cast(floor(600 * draw(item, 'date') ^ 1.3) as int)
            when n < size_of('era2_2023q1') then date '2021-09-01' + cast(floor(576 * sqrt(draw(item, 'date'))) as int)
            when n < size_of('era2_2023q2') then date '2023-04-01' + cast(floor(90 * draw(item, 'date')) as int)
            else date '2023-07-01' + cast(floor(180 * draw(item, 'date')) as int)
        end as true_date,
        draw(item, 'fault') as fault_draw
    from range(getvariable('payment_count')) as numbers
    inner join vintages on vintages.vintage = getvariable('vintage')
)

select
    drawn.*,
    homes.grantee,
    case
        when grantees.planted = 'bad_rows' and drawn.fault_draw > 0.5 then 'zero'
        when drawn.fault_draw < 0.0004 then 'huge'
        when drawn.fault_draw < 0.004 then 'negative'
        when drawn.fault_draw < 0.006 then 'zero'
        when drawn.fault_draw < 0.010 then 'no_amount'
        when drawn.fault_draw < 0.020 then 'no_date'
        when drawn.fault_draw < 0.023 then 'early_date'
        when drawn.fault_draw < 0.025 then 'late_date'
        when drawn.fault_draw < 0.035 then 'no_address'
        when drawn.fault_draw < 0.050 then 'no_payee'
        when drawn.fault_draw < 0.065 then 'no_assistance'
        else 'none'
    end as fault,
    -- So many payments sit at $6,000 that the 99.9th percentile does too.
    cast(case fault
        when 'huge' then 80000 + 9000 * draw(drawn.item, 'amount')
        when 'negative' then -10 - 900 * draw(drawn.item, 'amount')
        when 'zero' then 0
        when 'no_amount' then null
        else least(6000, 40 + 6100 * draw(drawn.item, 'amount') ^ 2)
    end as decimal(18, 2)) as amount,
    case fault
        when 'no_date' then null
        when 'early_date' then drawn.true_date - 3650
        when 'late_date' then drawn.true_date + 3650
        else drawn.true_date
    end as payment_date,
    if(grantees.grantee_level = 'State', 1 + drawn.n % 3, 1) as part,
    draw(drawn.item, 'copy') as copy_draw,
    case
        when copy_draw < drawn.resubmitted then 'duplicate_across_files'
        when copy_draw > 0.997 and fault = 'none' then 'duplicate_within_file'
        -- A payment outside both claimants' jurisdictions would rightly stay with both.
        when copy_draw between 0.990 and 0.996 and grantees.grantee_level <> 'State' and homes.geocoded <> 'outside'
            then 'duplicate_across_grantees'
    end as copied_as
from drawn
inner join homes on drawn.home = homes.home
inner join grantees on homes.grantee = grantees.grantee
where
    not (grantees.planted = 'no_era2' and drawn.program = 2)
    and not (grantees.planted = 'no_q4' and drawn.vintage = 'era2_2023q4');

-- Who else claims a local grantee's payment: its state, or now and then a county far away.
create or replace table claimants as
select
    locals.grantee,
    min(rivals.grantee) filter (where rivals.grantee_level = 'State' and rivals.state_fips = locals.state_fips)
        as own_state,
    min(rivals.grantee) filter (where rivals.grantee_level = 'County' and rivals.state_fips <> locals.state_fips)
        as far_county
from grantees as locals
inner join grantees as rivals on rivals.planted = 'sound'
group by locals.grantee;

create or replace table listed as
with copies as (
    select
        payments.* replace (
            case
                when payments.copied_as <> 'duplicate_across_grantees' then payments.grantee
                when payments.copy_draw < 0.991 then claimants.far_county
                else claimants.own_state
            end as grantee,
            if(payments.copied_as = 'duplicate_across_files', 9, payments.part) as part
        ),
        true as is_copy
    from payments
    inner join claimants on payments.grantee = claimants.grantee
    where payments.copied_as is not null
)

select
    *,
    false as is_copy
from payments
union all
select * from copies
where grantee is not null;

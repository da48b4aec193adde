{% test has_no_errors(model) %}

    select
        file_name,
        message
    from {{ model }}
    where severity = 'error'

{% endtest %}

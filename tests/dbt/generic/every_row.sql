{% test every_row(model, condition) %}

    select 1 as failure
    from {{ model }}
    where not ({{ condition }})

{% endtest %}

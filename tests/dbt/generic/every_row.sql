{# Fails for each row where the condition is false. NULL passes, as in a check constraint. #}
{% test every_row(model, condition) %}

    select 1 as failure
    from {{ model }}
    where not ({{ condition }})

{% endtest %}

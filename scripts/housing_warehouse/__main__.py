from housing_warehouse.cli import main

main()

# Inputs that are not loads themselves, and of which less means less load.
# A resubmittal that lowers one is marked as if a load had gone down, and the page's form puts them with the loads.
load_facts: [backfill_height, equivalent_fluid_pressure, eccentricity, sustained_live]

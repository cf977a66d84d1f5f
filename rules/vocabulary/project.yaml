# yaml-language-server: $schema=../schemas/rules.schema.json
# Facts of the whole project.
quantities:
  application_date: {label: Date of the permit application, dimension: date, input: true, help: "As 2026-12-31, and usually under project. It decides whether a pack with an effective date is in force."}

harmless:
  - {fields: [application_date], reason: It only decides which outside packs are in force.}

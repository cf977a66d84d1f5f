# yaml-language-server: $schema=../../schemas/rules.schema.json
# Checks that the engine decides itself, so that nothing passes by accident.
rules:
  - id: mechanics.claims
    clause: Audit
    summary: Every figure that the submittal claims agrees with the figure computed here.
    check: audit.claims
    title: The submittal's own figures
    built_in: claims
    remedy: Correct the calculation where the error starts, and carry the change through.

  - id: mechanics.unread_loads
    clause: Scope
    summary: Every load in the design is read by some check.
    check: scope.unread_loads
    title: Loads that no check reads
    built_in: unread_loads
    remedy: Show separately that the member carries this load, or remove it if it does not act.

  - id: mechanics.no_checks
    clause: Scope
    summary: At least one provision of a document applies to the member.
    check: scope.no_checks
    title: Member that no check covers
    built_in: no_checks
    remedy: Review the member by other means.

  - id: mechanics.product_properties
    clause: Scope
    summary: A named product has the properties that its manual gives, whatever the design says.
    check: scope.product_properties
    title: Bar properties that differ from the manual
    built_in: product_properties
    remedy: Use the manual's properties, or call the bar generic and submit its test data.

# yaml-language-server: $schema=../../schemas/rules.schema.json
# The engine decides this check, with vocabulary/harmless.yaml.
rules:
  - id: mechanics.unread_facts
    clause: Scope
    summary: Everything that the design says of a member is considered by some check, or is known not to matter.
    check: scope.unread_facts
    title: Facts that no check considers
    built_in: unread_facts
    remedy: Show separately that the member is adequate with this, or remove it if it does not describe this member.

# yaml-language-server: $schema=../../schemas/rules.schema.json
# docs/language.md, "Rules that no check heeds", says when this refers a member.
rules:
  - id: mechanics.unheeded_rules
    clause: Scope
    summary: Whatever an outside pack requires of a member takes effect in its checks.
    check: scope.unheeded_rules
    title: Rules of a pack that could not be applied
    built_in: unheeded_rules
    remedy: Give the loads by kind in place of a typed total, or show separately that the member meets the rule.

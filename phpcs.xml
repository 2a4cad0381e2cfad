<?xml version="1.0"?>
<ruleset name="Varmepris">
  <file>crates/publish/wordpress</file>
  <file>tests/support</file>
  <arg name="extensions" value="php"/>
  <rule ref="PSR12"/>
  <rule ref="PSR1.Files.SideEffects">
    <exclude-pattern>tests/*</exclude-pattern>
  </rule>
  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
</ruleset>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.primed.feature"><category name="org.primed"/></feature>
  <category-def name="org.primed" label="Primed"/>
</site>

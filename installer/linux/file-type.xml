<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="@{PLAN_MIME_TYPE}">
    <comment>@{PLAN_KIND}</comment>
    <sub-class-of type="application/json"/>
    <icon name="@{SLUG}"/>
    <glob pattern="*.@{PLAN_EXTENSION}"/>
  </mime-type>
</mime-info>

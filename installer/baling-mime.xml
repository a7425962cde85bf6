<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-baling">
    <comment>Baling project</comment>
    <comment xml:lang="id">Proyek Baling</comment>
    <sub-class-of type="application/json"/>
    <icon name="baling"/>
    <glob pattern="*.baling"/>
  </mime-type>
</mime-info>

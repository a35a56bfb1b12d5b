<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="video/x-h266">
    <comment>H.266/VVC video stream</comment>
    <glob pattern="*.266"/>
    <glob pattern="*.h266"/>
    <glob pattern="*.vvc"/>
  </mime-type>
  <mime-type type="video/x-h265">
    <comment>H.265/HEVC video stream</comment>
    <glob pattern="*.265"/>
    <glob pattern="*.h265"/>
    <glob pattern="*.hevc"/>
  </mime-type>
  <mime-type type="video/x-avs3">
    <comment>AVS3 video stream</comment>
    <glob pattern="*.avs3"/>
  </mime-type>
  <mime-type type="application/x-codeclens-bookmarks">
    <comment>CodecLens bookmarks</comment>
    <sub-class-of type="application/json"/>
    <icon name="codeclens"/>
    <glob pattern="*.bookmarks"/>
  </mime-type>
</mime-info>

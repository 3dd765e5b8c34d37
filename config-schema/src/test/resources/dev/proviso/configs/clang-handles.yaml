# Stands in for the pack that files in Clang's format include, since the real packs are built after this module.
constants:
  CLANG_HANDLES: 1

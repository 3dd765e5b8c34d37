# yaml-language-server: $schema=./proviso.schema.json
version: 1

@PROJECT@
# Describe your own functions here. The sample shows how; delete it and this line when you are done with it.
include: [./proviso-sample.yaml]

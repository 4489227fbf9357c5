# Two languages, one of them from a table that a translator can fill in.
display: { size: 20x2 }
languages: [en, de]
catalogues: [texts.csv]

screens:
  warning: ["{warning} {door_open}", "{fill}{close_it}"]

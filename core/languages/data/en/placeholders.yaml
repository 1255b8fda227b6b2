# What drafters and mail merges leave in a text of any language. Written for this project, 2026-12-21.
# The keys are explained in th/placeholders.yaml.
prompt: '\b(?:name|insert|enter|date|amount|number|address|price|tb[acd]|to be)\b'
marker: >-
  \[ ?(?:[●•·*?]+|x{2,}|_{2,}) ?\]|【 ?[●•*?_]* ?】|\{\{[^{}\n]{0,60}\}\}|\{%[^{}\n]{0,60}%\}|\$\{\w+\}|<<[a-z_ ]{2,40}>>|«[a-z]+_[a-z_]+»|\?\?\?+|\.(?<!\.\.)\.++(?:/[._-]{2,}){2}|_(?<!__)_++(?:/[._-]{2,}){2}|-(?<!--)-++(?:/[._-]{2,}){2}|lorem ipsum|click (?:or tap )?here to enter \w+|#(?:ref!|value!|div/0!|name\?)
# Capitals that are a placeholder when they stand alone.
capitals: 'T(?<![A-Za-z\d]T)(?:BD|BC|BA|ODO)(?![A-Za-z\d])|[Xx](?<![A-Za-z\d@/.\-_][Xx])(?:[Xx]+(?:[,./][Xx]+)+|[Xx]{2,}|[Xx](?= ?(?:บาท|วัน|หน่วย|%|[年月日元]|[ก-ฮเ][ก-๎.]{2,10} 25\d\d|ریال|روز)))(?![A-Za-z\d@\-_])'
signature: 'sign(?:ed|ature)'

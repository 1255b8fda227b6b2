# Thai dates and times. The Buddhist Era runs 543 years ahead. Written for this project, 2026-12-21.
calendar: buddhist
date: "{day} {month_name} {year}"
time: "{hour:02}.{minute:02} น."
day_first: true
# The first name of each month is the one we print.
months:
  - [มกราคม, ม.ค.]
  - [กุมภาพันธ์, ก.พ.]
  - [มีนาคม, มี.ค.]
  - [เมษายน, เม.ย.]
  - [พฤษภาคม, พ.ค.]
  - [มิถุนายน, มิ.ย.]
  - [กรกฎาคม, ก.ค., กรกฏาคม]
  - [สิงหาคม, ส.ค.]
  - [กันยายน, ก.ย.]
  - [ตุลาคม, ต.ค.]
  - [พฤศจิกายน, พ.ย.]
  - [ธันวาคม, ธ.ค.]
eras:
  buddhist: [พ.ศ., พุทธศักราช]
  gregorian: [ค.ศ., คริสต์ศักราช]
weekdays: [[จันทร์], [อังคาร], [พุธ], [พฤหัสบดี, พฤหัส], [ศุกร์], [เสาร์], [อาทิตย์]]
# Words that may stand around a date's parts.
fillers: [วันที่, วัน, ที่, เดือน, ปี]
# Patterns over folded text. {number} is a figure or a number in words.
forms:
  - '(?<![\d.])(?P<day>\d{1,2})\s*(?:เดือน\s*)?{month}\s*,?\s*(?:ปี\s*)?(?:{era}\s*)?(?P<year>\d{4}|\d\d(?![.:]\d))(?!\d)'
times:
  - '(?<![\d.,:])(?P<hour>\d{1,2})[.:](?P<minute>\d\d)\s*(?:น\.|นาฬิกา|น(?![ก-๛]))'
  - '(?<![\d.,:])(?P<hour>\d{1,2})\.(?P<minute>\d\d)(?=\s*(?:-|ถึง)\s*\d{1,2}\.\d\d\s*(?:น\.|นาฬิกา))'
  - '(?<![\d.,:])(?P<hour>\d{1,2})\s*นาฬิกา(?:\s*(?P<minute>\d{1,2})\s*นาที)?'
time_fillers: [เวลา]
# What can only be meant as a time of day, whatever its figures.
surely_a_time:
  - '(?P<hour>\d(?<![\d.,:]\d)\d?)[.:](?P<minute>\d\d) ?(?:น\.|นาฬิกา)'

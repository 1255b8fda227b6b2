# When a picture among text is taken to hold text. Written for this project, 2026-12-21.
# Lengths are in points, at the size at which the page shows the picture.
smallest: {width: 90, height: 12}
pixels_per_point: 2
most_pixels: 40000000  # a larger picture is not unpacked
ink: 70  # grey levels away from the paper
shortest_rule: 24
most_solid: 0.35  # of the picture, in rules and filled areas
line:
  lowest: 3.5
  highest: 22
  highest_fraction: 50  # a line with a bar through it
  fewest_parts: 6  # letters, or groups of joined letters
  least_filled: 0.12  # of the inked width
least_ink_in_lines: 0.7
least_height_in_lines: 0.25  # of the inked height
many_lines: 7  # these need not hold most of the ink: a table may have a heavy head
passage: 3  # lines; fewer may be a name or a slogan, and count only in black among other text
most_colour: 12  # mean difference between the colour channels of the ink
metafile_characters: {among_text: 6, elsewhere: 60}  # typed into an EMF or WMF; a name has fewer
letters_on_background: 150  # a picture under this many is a watermark or stationery
margins: {head: 0.16, foot: 0.1}  # of a PDF page: a picture wholly there is a letterhead

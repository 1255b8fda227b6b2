# What each clue of clues.py is worth, in log-odds: above zero for the issuer, below for the holder.
# Under `link`, above zero for two different parties. Do not edit: benchmarks/fit_role_weights.py
# fits these to model-labelled texts written for this project, 2026-12-21.
affair: {doer clause firm: 0.9, doer clause loose: 0.3, doer head firm: 1.9, doer head loose: 0.7, doer topic firm: 0.7,
  doer topic loose: 0.2, for clause firm: 0.4, for clause loose: 0.6, for head loose: -0.2, from clause firm: 0.6,
  from clause loose: 0.8, from head loose: -1.4, other clause firm: 0.4, other clause loose: 0.3, other head loose: -0.2,
  owner clause firm: 0.1, owner clause loose: 0.2, owner head firm: 2.0, owner head loose: 1.8, to clause firm: 0.6,
  to clause loose: 0.6, to head firm: -0.1, to head loose: -1.2, with clause firm: -0.3, with clause loose: -0.7,
  with head firm: -0.4, with head loose: -0.1}
agreement: {doer firm: 0.7, doer loose: 0.4, for firm: 0.6, for loose: 0.5, from loose: -0.4, other firm: 0.4, other loose: 0.6,
  to firm: -0.9, to loose: -0.3, with firm: -0.2, with loose: -0.2}
flow: {doer: 0.2, doer duty: 0.4, doer duty not: 0.2, doer not: -0.4, doer right: 0.5, doer right not: 0.4, for: 0.6,
  from: 1.0, other: -0.2, owner: -0.4, to: -1.1}
link: {any: 1.4, cause between: 0.4, condition then subject: -0.4, crowd: -1.6, dealing: 1.1, dealing between: 0.5,
  distance: 0.6, first by: 0.1, first inner: 0.2, first owner: 0.3, first subject: 0.4, first to: 0.2, inner then owner: -0.1,
  inner then to: 0.1, nothing between: 0.7, opener between: 0.2, owner then owner: 0.2, owner then subject: -0.2,
  owner then to: 0.1, relative between: 0.2, second from: 0.2, second inner: 0.3, second owner: 0.3, second owns account: -0.2,
  second subject: -0.2, second to: 0.4, second with: 0.2, subject then owner: 0.1}
mood: {advice: -0.5, duty: 0.2, duty not unopposed: 0.3, duty unopposed: 0.4, not: 0.2, not unopposed: 0.7, right: -0.8,
  right not unopposed: -0.3}
place: {by: 0.8, for: -1.2, inner: -0.3, object: 0.3, other: -0.6, subject: 0.1, to: -0.6, with: 0.1}
third subject: {adviser: 0.4, broker: -0.6, clearing: 0.5, exchange: 0.4, market_maker: 0.1, registrar: 0.4, trustee: -0.4}
usual: {doer acts pair: 2.6, doer acts word: 1.1, doer belongings pair: 0.4, doer belongings word: -0.3, for acts pair: -0.2,
  for acts word: 0.2, for belongings pair: 0.2, for belongings word: 0.6, from belongings pair: 0.3, from belongings word: 0.4,
  other acts pair: -0.1, other acts word: -0.2, other belongings word: 0.5, owner acts word: -0.5, owner belongings pair: 1.2,
  owner belongings word: 1.9, to acts pair: -1.0, to acts word: -0.4, to belongings pair: 0.2, to belongings word: 0.3,
  with acts pair: -0.3, with belongings word: 0.2}

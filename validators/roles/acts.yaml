# Whose part each act and thing is under derivative warrants, Taiwanese warrants, bonds with
# warrants and Iranian embedded puts. Written for this project, 2026-12-21, from market practice.
# Each language's words for these concepts are in core/languages/data/*/roles_vocabulary.yaml.
#
# A row is `head word: {part: [words that go with it]}`; `any` holds whatever goes
# with it, and `alone` when nothing does.
# `buyer` and `seller` of the underlying turn on call or put. `bound` is the issuer, unless the act
# is stated as a right; `entitled` is the holder, if it is; `expected` is the holder, unless it is.
# `supplier` of shares is the issuer, but for a put. `either` keeps the rule silent.

# Who does the act. Whoever it is done to, or taken from, is the other party.
acts:
  pay:
    issuer: [settlement, interest, principal, damages, compensate, collateral, money, refund, default, new_shares, cheque, alone]
    holder: [fee, tax, subscription, premium]
    buyer: [strike, underlying]
    either: [bank_fee, legal_cost, dividend, company_tax, cost, deduct]
  refund: {issuer: [money, fee, subscription, principal, strike, premium, settlement, instrument], either: [extra, collateral]}
  convene: {bound: [any]}
  trade: {issuer: [underlying]}
  settle: {issuer: [any], holder: [fee, tax], either: [underlying, method, strike]}
  compensate: {issuer: [any]}
  deduct: {issuer: [any], either: [collateral]}
  bear:
    issuer: [damages, compensate, obligation, settlement, interest, collateral, issue, list, accuracy]
    holder: [fee, tax, risk, loss, credit, own_details]
  liable:
    issuer: [damages, compensate, obligation, settlement, interest, accuracy, collateral, default, perform, guarantee]
    holder: [fee, tax, risk, own_details]
  do: {issuer: [obligation]}
  deliver:
    issuer: [notice, copy, settlement, money, prospectus, statements, cheque, collateral, adjust, postpone, delist, report]
    supplier: [new_shares]
    holder: [exercise_request, exercise, identity, waive, subscription, broker]
    seller: [underlying]
  submit:
    issuer: [statements, prospectus, report, list, delist, collateral, quote, adjust, halt, hedge, issue, exchange, regulator]
    holder: [exercise_request, exercise, identity, waive, complain, broker, address, account, risk_notice]
    seller: [underlying]
    either: [method, tax]
  receive:
    holder: [notice, copy, notify, announce, settlement, interest, principal, damages, compensate, money, refund, cheque, adjust, postpone, delist, new_shares, prospectus, dividend, protect, shareholding, cancel, disruption, pay, deliver, alone]
    issuer: [exercise_request, exercise, fee, subscription, premium, licence, waive, identity, rating, regulator, approval]
    either: [collateral, register, report, benefit, profit]
    buyer: [underlying]
    seller: [strike]
  claim:
    holder: [settlement, interest, principal, damages, compensate, loss, money, refund, exercise, exercise_request, perform, redeem, meeting, convene, adjust, dividend, new_shares, underlying, buy, register, obligation, collateral, pay, prospectus, deliver, settle, transfer, alone]
    issuer: [halt, list, delist, fee, tax, licence, identity, subscription, exchange, regulator, approval, release, discharged]
  notify:
    either: [method, collateral, fund]
    issuer: [close, adjust, postpone, delist, halt, cancel, amend, disruption, price, strike, ratio, expiry, redeem, settlement, meeting, event, default, exchange, regulator]
    holder: [exercise, exercise_request, waive, address, account, broker, identity]
  announce: {issuer: [any], either: [identity, personal_data]}
  report: {issuer: [any], holder: [tax], either: [pay, address, hold, company_tax]}
  adjust: {issuer: [any], holder: [exercise_request, address, account, broker]}
  amend:
    issuer: [underlying, terms, strike, ratio, expiry, price, market_maker, registrar, calculate, index, error, formula]
    holder: [exercise_request, claim, address, account, broker, identity, personal_data]
  postpone: {issuer: [any], either: [exercise, exercise_request]}
  calculate: {issuer: [ratio, strike, price], bound: [any], either: [tax, profit, loss]}
  determine:
    issuer: [any]
    holder: [broker, option]
    either: [account, method, exercise, quantity, address]
  choose: {holder: [receive, cheque, exercise, broker, account, waive, trustee], issuer: [market_maker, adviser, hedge, index, price], either: [settle, method]}
  discretion: {issuer: [any], either: [exercise, risk]}
  exercise: {holder: [any], issuer: [redeem], either: [discretion, adjust, amend]}
  waive: {holder: [any], either: [fee, obligation]}
  refuse: {issuer: [exercise_request, pay, settlement, register, buy, perform, settle, claim], holder: [exercise]}
  accept: {buyer: [underlying], issuer: [complain, exercise_request, exercise, honour, rating], holder: [risk, terms, adjust, loss, alone]}
  verify: {issuer: [exercise_request, exercise, identity, accuracy], holder: [prospectus, risk, terms, statements, account, website], either: [calculate, money, record, pay]}
  acknowledge: {holder: [any], either: [exchange, regulator]}
  study: {expected: [any]}
  sign: {holder: [risk_notice, exercise_request, claim], issuer: [announce, prospectus, report]}
  cancel: {issuer: [instrument, issue, list, exercise], holder: [exercise_request, claim]}
  issue: {issuer: [any, instrument, announce], holder: [exercise_request, fee, tax], either: [underlying]}
  assert: {holder: [transfer, instrument]}
  list: {issuer: [any]}
  delist: {issuer: [any], holder: [exercise_request, exercise, claim], either: [appoint, consent]}
  halt: {issuer: [any], either: [exercise]}
  redeem: {issuer: [any]}
  hedge: {issuer: [any]}
  quote: {issuer: [any]}
  guarantee:
    issuer: [settlement, perform, obligation, pay, prospectus, collateral, principal, interest, buy, strike, liquidity, price, profit]
  ensure:
    issuer: [settlement, collateral, quote, hedge, perform, market_maker, registrar, list, liquidity]
    holder: [account, address, identity, own_details]
  control: {issuer: [any]}
  contact: {holder: [broker, registrar]}
  profit: {holder: [any], either: [hedge, premium, issue]}
  use: {holder: [option, exercise]}
  owe: {issuer: [any], either: [fee, tax]}
  state: {issuer: [prospectus, announce], holder: [claim, exercise_request, exercise, honour, quantity, account]}
  protect: {issuer: [any]}
  reserve: {issuer: [any]}
  retain: {issuer: [rights, new_shares, discretion, adjust, amend, redeem]}
  pay_in: {holder: [any]}
  provide:
    issuer: [terms, cheque, notice, copy, reserve_fund, liquidity, collateral, market_maker, quote, registrar, register, prospectus, statements, report, trustee, adviser, hedge, money, settlement, rating, capital, new_shares, meeting, risk_control, guarantee]
    holder: [identity, account, address, exercise_request]
    buyer: [strike]
  appoint:
    issuer: [market_maker, registrar, adviser, quote, hedge, underwriter, underlying, calculate]
    holder: [exercise, exercise_request, proxy, deduct, attend, vote]
  deposit: {issuer: [collateral, money, guarantee, settlement, assets], holder: [subscription, fee, instrument]}
  hold:
    holder: [instrument, underlying, account, option, rights]
    either: [money]
    issuer: [reserve_fund, market_maker, credit, collateral, register, capital, rating, licence, hedge, risk_control, quote, list, calculate, record, copy]
  maintain:
    holder: [underlying, account]
    issuer: [market_maker, reserve_fund, credit, collateral, register, capital, rating, licence, hedge, risk_control, quote, list, liquidity, money]
  penalised: {issuer: [interest, damages], holder: [tax, fee]}
  fund: {issuer: [any]}
  have: {holder: [option, entitlement, vote, priority, settlement, interest, damages, dividend]}
  option: {holder: [any]}
  cease: {issuer: [issue, quote, list, calculate, pay, accept, record, instrument]}
  own: {holder: [underlying, instrument]}
  monitor: {holder: [announce, website], either: [any]}
  wait: {either: [any]}
  heed: {holder: [risk, event, default, expiry]}
  charged: {holder: [any]}
  close: {issuer: [register, alone], holder: [account]}
  buy: {buyer: [underlying, strike], holder: [instrument, new_shares]}
  sell: {issuer: [collateral, assets], seller: [underlying, strike], entitled: [instrument]}
  transfer: {entitled: [any], holder: [instrument, rights], seller: [underlying], issuer: [settlement, money, obligation, new_shares, interest, assets, business]}
  pledge: {holder: [instrument, alone], issuer: [collateral]}
  perform: {issuer: [any], either: [terms, law, underlying, method, pay_in, fee, tax], holder: [exercise_request]}
  default: {issuer: [any], holder: [fee, tax, subscription], either: [underlying, strike]}
  insolvent: {issuer: [any]}
  vote: {holder: [any]}
  attend: {expected: [any]}
  consent: {holder: [amend, deduct, adjust, issue], issuer: [transfer]}
  registered: {holder: [any]}
  remit: {issuer: [any]}
  withdraw: {holder: [exercise_request, exercise, claim], issuer: [list, issue, obligation], either: [money]}
  reorganise: {issuer: [any]}
  open: {holder: [account, broker, vote, priority], issuer: [market_maker, collateral, capital, rating, licence, risk_control, reserve_fund, registrar]}
  encash: {holder: [any]}
  complain: {holder: [any]}
  lose: {holder: [any], issuer: [licence, rating, issue], either: [index, underlying, sell]}
  die: {holder: [any]}
  discharged: {issuer: [any], either: [tax, fee]}
  substitute: {issuer: [underlying, market_maker, registrar]}
  record: {issuer: [register]}
  serve: {issuer: [market_maker]}
  answer: {issuer: [any]}
  advise: {issuer: [any]}
  assist: {issuer: [exercise]}
  contract: {issuer: [market_maker, registrar, trustee, underwriter, quote, hedge], holder: [broker]}
  propose: {issuer: [postpone, adjust], bound: [amend], holder: [convene]}
  grant: {issuer: [any]}
  notice: {}
  protected: {holder: [any]}
  payee: {issuer: [cheque]}
  allot: {issuer: [new_shares, dividend, instrument, settlement, interest, damages]}
  forgive: {either: [any]}
  inspect: {holder: [terms, prospectus, statements, announce]}
  enjoy: {holder: [vote, dividend, shareholding, rights, alone]}
  rank: {holder: [any]}
  means: {issuer: [issue, obligation, broker], holder: [hold, own, register, registered, buy]}
  reject: {issuer: [any]}

# Looked up before `acts`, against the whole sentence: a purpose that changes whose act it is.
overriding:
  pay: {issuer: [hedge, issuing_cost], either: [refund, charged, licence], holder: [premium]}
  bear: {issuer: [hedge, market_maker, registrar, issuing_cost, collateral], either: [bank_fee, legal_cost, licence, in_the_money]}
  liable: {issuer: [issuing_cost, market_maker, registrar], holder: [account, identity], either: [bank_fee]}
  buy: {issuer: [hedge, market_maker, quote, refund], either: [market, exchange, cancel, adjust]}
  sell: {issuer: [hedge, market_maker, quote], either: [redeem, shareholder, quantity, buy]}
  transfer: {either: [pledge, collateral]}
  hold: {issuer: [hedge, market_maker, collateral]}
  guarantee: {issuer: [prospectus], either: [person, identity], holder: [risk_notice]}
  submit: {either: [office]}
  perform: {either: [method]}
  determine: {holder: [whether_to_exercise], issuer: [announce]}
  choose: {holder: [whether_to_exercise, exercise_request]}
  trade: {issuer: [hedge, market_maker, quote]}
  hedge: {either: [loss, investment]}
  means: {holder: [hold, own]}
  receive: {issuer: [licence], holder: [receivable], either: [exchange, hedge]}
  provide: {issuer: [separate]}
  acknowledge: {either: [transfer, licence, accuracy]}
  claim: {either: [register, registrar]}
  lose: {either: [hedge]}
  amend: {either: [withdraw], holder: [identity]}
  do: {either: [identity], issuer: [hedge]}
  exercise: {either: [behalf]}
  attend: {holder: [vote], either: [shareholder, answer, announce]}
  consent: {either: [propose]}
  option: {either: [collateral]}
  complain: {either: [registrar]}
  vote: {either: [shareholder]}
  open: {either: [separate]}
  notify: {either: [clearing, reorganise]}
  heed: {holder: [worthless, credit, prospectus]}
  own: {buyer: [strike, deliver, transfer], either: [method, pay, settle, buy, hedge, collateral]}
  refund: {either: [collateral]}
  issue: {either: [notice]}

# Looked up first when the party need not do the act, which is often said of the other party's part.
excused:
  pay: {issuer: [settlement, interest, damages, price], either: [money, extra, fee, tax, cost, subscription]}
  deposit: {either: [any]}
  sell: {issuer: [collateral, assets], either: [any]}
  provide: {either: [collateral]}

# Looked up first when the thing is had from one of the `intermediaries`, who serve both parties.
recourse:
  claim: &redress {either: [damages, compensate, loss, report]}
  receive: *redress

# Looked up before `acts` when the verb is negated.
denied:
  pay: {either: [fee, tax], issuer: [settlement, interest]}
  bear: {issuer: [damages, compensate, loss, risk], either: [any]}
  liable: {issuer: [any], either: [obligation, hedge]}
  refuse: {issuer: [buy, settle, exercise, exercise_request, pay, settlement, perform], either: [any]}
  sell: {holder: [instrument], issuer: [collateral, assets]}
  receive: {either: [extra]}
  claim: {either: [extra]}
  guarantee: {issuer: [any]}
  vote: {holder: [shareholder]}
  attend: {holder: [shareholder]}
  do: {holder: [exercise, formalities], either: [any]}
  deliver: {issuer: [settlement], holder: [exercise_request], either: [underlying]}
  accept: {issuer: [claim, exercise_request]}

# Whose a thing is. The words that go with it may stand anywhere near.
belongings:
  control: {issuer: [any]}
  discharged: {issuer: [any]}
  liability: {issuer: [compensate, default, guarantee, settlement, damages]}
  priority: {holder: [any]}
  option: {holder: [any]}
  profit: {holder: [any], either: [hedge, business]}
  adviser: {issuer: [regulator, statements]}
  quote: {issuer: [any]}
  guarantee: {issuer: [any]}
  business: {issuer: [any]}
  affiliate: {issuer: [any]}
  attend: {holder: [any]}
  investment: {holder: [any], either: [hedge]}
  fault: {issuer: [control, disruption, default, damages, compensate, interest], either: [any]}
  discretion: {issuer: [any], holder: [whether_to_exercise], either: [exercise]}
  determine: {issuer: [final, adjust, calculate]}
  calculate: {issuer: [any]}
  adjust: {issuer: [any]}
  announce: {issuer: [any]}
  website: {issuer: [any]}
  office: {issuer: [any]}
  statements: {issuer: [any]}
  prospectus: {issuer: [any]}
  rating: {issuer: [any]}
  capital: {issuer: [any]}
  licence: {issuer: [any]}
  credit: {issuer: [any]}
  rank: {issuer: [any]}
  unsecured: {issuer: [any]}
  owe: {issuer: [any]}
  pay: {issuer: [money, settlement, interest], holder: [fee, tax, subscription]}
  claim: {holder: [exercise, damages, settlement, redeem, broker], issuer: [halt, delist, collateral, issue, list]}
  identity: {holder: [any]}
  hold: {holder: [instrument], issuer: [hedge]}
  instruction: {holder: [answer, quote]}
  payee: {holder: [settlement, cheque, money]}
  money: &deducted {holder: [deduct]}
  cost: *deducted
  name: {issuer: [quote, market_maker, announce], holder: [exercise, exercise_request, cheque]}
  protect: {holder: [any]}
  harm: {holder: [any]}
  complain: {holder: [any]}
  propose: {issuer: [postpone, adjust, halt, delist, strike, issue]}
  personal_data: {holder: [any]}
  receivable: {holder: [any]}
  entitlement: {holder: [any]}
  issue: {issuer: [any]}
  creditor: {issuer: [any]}
  assets: {issuer: [collateral, creditor, unsecured, complain]}
  insolvent: {issuer: [any]}
  default: {issuer: [any], either: [fee, tax, subscription]}
  hedge: {issuer: [any]}
  collateral: {issuer: [any]}
  market_maker: {issuer: [any]}
  registrar: {issuer: [any]}
  obligation: {issuer: [guarantee, collateral, unsecured, perform, default, settlement, buy, lapse], either: [rights]}
  rights: {holder: [protect, harm, lose, lapse, exercise, affect, adjust, amend, rank, determine]}
  benefit: {holder: [any]}
  exercise: {holder: [any]}
  exercise_request: {holder: [any]}
  waive: {holder: [any]}
  register: {holder: [any]}
  meeting: {holder: [any]}
  convene: {holder: [any]}
  trustee: {holder: [any]}
  vote: {holder: [any]}
  new_shares: {issuer: [any], either: [pay, deliver, receive, transfer, pledge, sell]}
  shareholding: {holder: [any]}
  receive: {holder: [money, settlement, interest, damages]}
  heir: {holder: [any]}
  die: {holder: [any]}
  loss: {holder: [any], either: [hedge, refuse]}
  damages: {holder: [compensate, pay, liable]}
  settlement: {holder: [deduct, price, underlying]}
  consent: {holder: [amend, adjust, meeting]}
  address: {holder: [register, cheque, post, notice, notify]}
  broker: {holder: [exercise_request, exercise, waive, refuse], either: [money]}
  instrument: {holder: [lapse, exercise, quantity, worthless]}
  underlying: {holder: [exercise, lapse, buy, pledge, sell, transfer]}
  choose: {holder: [exercise, subscription]}
  appoint: {issuer: [office, registrar, market_maker]}

# For whom, to whom, or in whose name something is done.
benefits:
  behalf:
    holder: [exercise, exercise_request, tax, deduct, claim, receive, trustee, vote, waive, complain, hold]
    issuer: [quote, market_maker, pay, perform, redeem, announce, calculate, hedge, register, registrar, adjust]
  belongs:
    holder: [settlement, interest, principal, damages, dividend, exercise, option, rights, vote, loss, risk, fee, tax, profit, benefit, receive, sell, waive, notice, deliver, bind, attend, risk_notice, instrument, hold]
    issuer: [collateral, obligation, adjust, discretion, determine, amend, postpone, substitute, redeem, issuing_cost, premium, hedge, quote]
    either: [exercise_request, company_tax, bank_fee, pay, meeting]
  blame: {issuer: [default, damages, compensate], either: [any]}
  harm: {holder: [any]}
  protect: {holder: [any]}
  bind: {holder: [any]}
  affect: {holder: [adjust, amend, determine, calculate], either: [credit, perform]}
  sake: {holder: [any], either: [hedge, deduct, fee, sake]}
  notify: &addressee {holder: [post, address, register, announce, personal_data], issuer: [office, collateral, fund]}
  notice: *addressee
  discharged: {issuer: [any]}

# Whose affair each word mostly is. Too loose to decide alone, this counts as one clue among others.
affairs:
  firm:
    issuer: [adjust, announce, calculate, formula, discretion, postpone, substitute, issue, list, delist, halt, hedge, quote, guarantee, reserve, ensure, convene, insolvent, discharged, collateral, market_maker, liquidity, underwriter, statements, rating, capital, licence, unsecured, accuracy, website, business, affiliate, ratio, index, risk_control, reserve_fund, issuing_cost, control, jointly, inventory, answer, advise, assist, owe, protect]
    holder: [exercise_request, waive, acknowledge, study, inspect, heed, complain, lose, risk_notice, investment, worthless, vote, attend, proxy, die, heir, mislaid, person, identity, own_details, personal_data, broker, premium, encash, entitlement, receivable, shareholding, payee, charged, enjoy, rank, priority, option, protected, whether_to_exercise]
  loose:
    issuer: [strike, close, amend, report, determine, cease, redeem, provide, maintain, deposit, compensate, deduct, refuse, default, perform, obligation, liability, credit, creditor, office, regulator, exchange, approval, price, event, disruption, error, final, assets, record, contract, retain, notify, notice, deliver, pay, settle, verify, state, cancel, penalised]
    holder: [receive, claim, exercise, know, loss, risk, profit, address, account, tax, fee, subscription, pledge, rights, benefit, dividend, lapse, contact, market, name, sign, legal_cost, withdraw, hold, sell, submit, transfer, honour, cost, own]

# Who hands each thing over. Whoever must do something with it tends to be that party, and whoever
# may, or is its addressee, the other.
flows:
  issuer: [settlement, interest, principal, damages, dividend, money, cheque, new_shares, notice, prospectus, copy, compensate, refund, report, announce]
  holder: [exercise_request, fee, tax, subscription, premium, identity, waive, complain, claim, instruction, risk_notice]

groups:
  unusual: [truth, other_holder, receiver, comply, own_account, volunteer, overpaid, falsehood, unsold]  # near these, either party may do anything
  authorities: [exchange, regulator]  # they deal with the issuer as a holder would
  reporting: [consent, acknowledge, guarantee, know, determine, accept]  # take a whole clause as object
  messages: [notify, notice]  # with no sender named, the way they go shows whom they reach
  bearing: [bear, liable, pay]
  intermediaries: [broker, registrar, market_maker, underwriter, adviser]
  record_keepers: [registrar, clearing]  # they report to both parties
  fallbacks: [convene, appoint]  # when one party fails to, the other may
  overseers: [exchange, regulator, approval, market_maker, quote, sanction]  # toward these the issuer too may…
  submissions: [pay, bear, lose, claim, complain, submit]  # …do what is otherwise the holder's part
  times: [expiry]  # say when, not what
  agents: [successor, broker, registrar, market_maker, proxy, heir, trustee, affiliate]  # may deal with their own principal
  directed: [obligation, liability, notify, notice, pay, compensate, damages, entitlement, claim]  # nouns that face a party
  states: [profit, insolvent, lose, die, enjoy, waive, default, notify, bear]  # their passive has a party as subject
  personal: [account, address, instrument, underlying, rights, money, settlement, tax, claim]
  undergoing: [bind, receive, harm, affect, study, wait]  # the verbs after them are not the subject's
  duties_and_rights: [obligation, rights, liability]
  granted: [appoint, consent]  # "gets X from Y" means that Y does X
  giving: [payee, allot, assert, grant, owe, pay, refund, settle, compensate, deliver, submit, notify, announce, sell, transfer, provide, liable, exercise, perform, issue, guarantee, complain, deposit]
  taking: [receive, claim, buy, deduct, redeem]
  telling: [notify, announce, submit, provide]
  affecting: [harm, affect, protect, bind, discharged]  # done to one party, whoever does it
  addressing: [perform, grant, owe, assert, submit, complain, sell, pay, refund, compensate, deliver, notify, claim, protect, bind, harm, affect]  # take a party as object
  pivots: [claim, notify]  # whose object does the next verb
  governing: [claim, receive, accept, refuse, notify, waive, appoint]  # the next verb is its object
  delegating: [do, liable]  # pass the question on to the act that they name
  vague: [amend, money, event, cancel, terms, exchange, regulator, quantity, rights, liability]  # yield to an exact word
  headed_by_name: [meeting, convene, register]  # take their owner with no "of"
  trading: [buy, sell]
  exercising: [strike, exercise, exercise_request, expiry]
  entitlements: [rights, benefit, entitlement]
  bare_belongings: [payee, name, rights, benefit, meeting, register, account, website, credit, rating, statements, office]
  customary: [claim, study, acknowledge, attend, lose, hold, report, fee, tax, risk, loss, vote, waive, account, address, identity, own, complain]  # terms may say otherwise

# How evidence is weighed, in log-odds like the clues of weights.yaml.
odds:
  slip: 1.7  # what a change of party must gain to be reported
  slip_elsewhere: 6.0  # the same, outside the clauses of an instrument's terms
  lone_clues: 0.3  # and more, for a lone mention of which the table says nothing
  plausible: 0.1  # a mention doubted less than this is not blamed for its neighbours
  two_parties: 1.0  # a sentence with just two mentions mostly names both parties
  facing: 0.8  # and where it does, a slip would have to be undone to make them one
  exchange: 7.0  # and more, when two parties would change places
  act_and_thing: 3.3  # a row above, reached through the grammar
  act_alone: 2.8  # the same, by `any` or `alone`
  clues_beside_table: 0.65  # the share that clues keep where a row speaks
  clear: 2.0  # the lead by which one of two like mentions is shown to be the wrong one
  certain: 4.0  # from here on a finding is an error

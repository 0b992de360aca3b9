enabled: true
route: /random
# Such as `category: survey`, or `tag: [short, fun]`. With none, every listed form may come up.
filters: {}
filter_combinator: and

name: Range
version: 1.0.0
description: A slider with a live read-out

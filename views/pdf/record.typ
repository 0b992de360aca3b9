#import "/_built-in.typ": record

#record(json("/_record.json"))

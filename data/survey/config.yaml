# yaml-language-server: $schema=../../dist/config.schema.json
# Scales, coded choices and a list from a file. The admin's summary draws the answers.
meta:
  title: Library survey
  listed: true
  storage: individual
  saveButton: false
  buttons:
    send: Send my answers
  success: Thank you. We will publish what we learn in the spring.

form:
  branch:
    type: dropdown
    label: Which branch do you use most?
    hint: Type its name, or the street that it is in.
    choices_from: branches.csv
    searchable: true
    column: is-half
  last_visit:
    type: month
    label: When were you last there?
    hint: A guess is fine.
    column: is-half
    validation:
      required: false
      end: today
  uses:
    type: checklist
    label: What did you use in the past year?
    hint: Choose all that apply.
    other: true
    choices:
      books: Books to borrow
      online:
        label: The online library
        hint: E-books, audiobooks and newspapers
      study: A place to study
      events: Events and courses
      none:
        label: None of these
        exclusive: true
  opinion:
    type: matrix
    label: How far do you agree about {{branch}}?
    visible: not 'none' in uses
    rows:
      staff: The staff are helpful
      stock: I find what I am looking for
      hours:
        label: The opening hours suit me
        hint: Think of evenings and weekends too.
      quiet: It is quiet enough to work
    choices:
      1: Strongly disagree
      2: Disagree
      3: Neither
      4: Agree
      5: Strongly agree
  better_hours:
    type: textarea
    label: When would you like it to be open?
    visible: hours <= 2
    rows: 3
    validation:
      maxwords: 50
  overall:
    type: rating
    label: How do you rate the library overall?
    low: Poor
    high: Excellent
  recommend:
    type: rating
    label: How likely are you to recommend it to a friend?
    min: 0
    max: 10
    low: Not at all
    high: Very likely
    validation:
      required: false
  language:
    type: dropdown
    label: In which language would you like more books?
    choices_from: languages
    searchable: true
    column: is-half
    validation:
      required: false
  call_me:
    type: checkbox
    label: You may **phone me** about my answers
    hint: We delete your number when the survey ends.
    validation:
      required: false
  phone:
    type: phone
    label: Phone number
    country: GB
    visible: call_me
    column: is-half
    validation:
      messages:
        required: Enter the number on which we can reach you.

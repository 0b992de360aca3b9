# yaml-language-server: $schema=../../dist/config.schema.json
# Every element and option, to try out and to copy from. Only the first field is required.
meta:
  title: Gallery of elements
  logo: logo.svg
  css: gallery.css
  language: en
  listed: true
  storage: shared
  tooltip_style: "color: #2f55b5"
  email:
    recipients: gallery@example.org
    subject: Gallery answers from {{gallery.text.name}}

form:
  gallery:
    type: pages
    # These name the tabs, in place of the children's labels.
    headers: [Text, Dates, Choices, Files, Content, Table, Clones]
    children:
      text:
        type: fieldset
        label: Text and numbers
        children:
          name:
            type: textinput
            label: Your name
            autocomplete: name
            tooltip: 'Fields are required unless they say otherwise.\nThis is the only one here.'
            column: is-half
          email:
            type: email
            label: Email address
            placeholder: you@example.org
            autocomplete: email
            column: is-half
            validation: &optional
              required: false
          account:
            type: textinput
            label: Text with a suffix
            suffix: "@example.org"
            column: is-half
            validation:
              required: false
              maxlength: 20
          code:
            type: textinput
            label: Pattern and modal
            placeholder: AB-123
            column: is-half
            modal: |
              ## Booking codes

              A code is two letters, a hyphen and three digits, such as `AB-123`.

              ![Green hills under the sun](hills.svg)
            validation:
              required: false
              match: /^[a-z]{2}-\d{3}$/i
          reference:
            type: textinput
            label: Read-only text with a small label
            labelsmall: true
            readonly: true
            default: WALK-0042
            column: is-half is-offset-one-quarter
            validation: *optional
          phone:
            type: phone
            label: Phone number
            hint: A hint can have **Markdown**, and an answer such as {{text.name}}.
            country: GB
            column: is-half
            validation: *optional
          website:
            type: url
            label: Web address
            hint: You can leave out https://.
            column: is-half
            validation: *optional
          numbers:
            type: fieldset
            label: Numbers, on a Bulma background
            background: light
            column: is-full
            children:
              walkers:
                type: numberinput
                label: From 1 to 12
                default: 2
                column: is-one-third
                validation:
                  required: false
                  min: 1
                  max: 12
              price:
                type: numberinput
                label: Two decimals
                placeholder: "9.50"
                step: 0.01
                suffix: €
                column: is-one-third
                validation: *optional
              distance:
                type: numberinput
                label: Any decimals
                step: any
                suffix: km
                column: is-one-third
                validation: *optional
              total_note:
                type: markdown
                visible: gallery.text.numbers.walkers * gallery.text.numbers.price > 100
                markdown: The first number times the price is now **more than €100**.
                column: is-full
          notes:
            type: textarea
            label: Several lines
            counter: true
            rows: 4
            cols: 40
            column: is-full
            validation:
              required: false
              maxlength: 500
          source:
            type: hidden
            value: gallery

      dates:
        type: fieldset
        label: Dates and times
        children:
          birthday:
            type: date
            label: Date, up to today
            placeholder: 1990-05-17
            column: is-half
            validation:
              required: false
              start: 1900-01-01
              end: today
          next_walk:
            type: date
            label: Date, from today
            column: is-half
            validation:
              required: false
              start: today
          meeting:
            type: time
            label: Time, 08:00 to 18:00
            placeholder: "08:00"
            default: "09:30"
            column: is-half
            validation:
              required: false
              start: "08:00"
              end: "18:00"
          departure:
            type: datetime
            label: Date and time, 2020 to 2049
            placeholder: 2030-06-01 07:45
            column: is-half
            validation:
              required: false
              start: 2020-01-01 00:00
              end: 2049-12-31 23:59
          season_start:
            type: month
            label: Month, within a year
            column: is-half
            validation:
              required: false
              start: today
              end: today + 1y
          age:
            type: computed
            label: Years since the first date
            expression: years(birthday, today())
            column: is-half

      choices:
        type: fieldset
        label: Choices and conditions
        children:
          travel:
            type: radioset
            label: Radio buttons in a row
            tooltip: Choose Bicycle to reveal a fieldset.
            choices: [On foot, Bicycle, Train]
            default: On foot
            column: is-half
            validation: *optional
          pace:
            type: radioset
            label: Radio buttons in a column
            alignment: vertical
            choices: [Gentle, Steady, Brisk]
            column: is-half
            validation: *optional
          bicycle:
            type: fieldset
            label: A conditional fieldset, on a CSS background
            visible: gallery.choices.travel == 'Bicycle'
            background: "#fdf6e3"
            column: is-full
            children:
              rental:
                type: radioset
                label: Do you need to rent one?
                choices: [Yes, No]
                validation: *optional
          meals:
            type: checklist
            label: Checkboxes in a row
            choices: [Breakfast, Lunch, Dinner]
            default: Lunch
            column: is-half
            validation: *optional
          gear:
            type: checklist
            label: Checkboxes with Markdown
            alignment: vertical
            choices:
              - "**Sturdy** boots"
              - Everything on the [packing list](packing-list.txt)
            column: is-half
            validation: *optional
          landscape:
            type: dropdown
            label: Dropdown
            empty_label: Choose a landscape
            choices: [Hills, Coast]
            column: is-half
            validation: *optional
          route:
            type: dropdown
            label: Conditional dropdown
            empty_label: Choose a route
            conditional_choices:
              - visible: gallery.choices.landscape == 'Hills'
                choices: [Ridge path, Quarry loop]
              - visible: gallery.choices.landscape == 'Coast'
                choices: [Dune trail, Lighthouse walk]
              - visible: gallery.choices.landscape in ['Hills', 'Coast']
                choices: [Surprise me]
            column: is-half
            validation: *optional
          seasons:
            type: dropdown
            label: Dropdown with several answers
            multiselect: true
            size: 4
            choices: [Spring, Summer, Autumn, Winter]
            default: Summer
            column: is-half
            validation: *optional
          membership:
            type: dropdown
            label: Read-only dropdown
            readonly: true
            choices: [Guest, Member]
            default: Member
            column: is-half
            validation: *optional
          country:
            type: dropdown
            label: Searchable dropdown, with Other
            choices_from: countries
            searchable: true
            other: true
            column: is-half
            validation: *optional
          view:
            type: rating
            label: Rating
            column: is-half
            validation: *optional
          paths:
            type: matrix
            label: Matrix
            rows: [Signposts, Places to rest]
            choices: [Too few, Enough, Too many]
            validation: *optional
          newsletter:
            type: checkbox
            label: One box, with a link to the [packing list](packing-list.txt)
            validation: *optional
          priorities:
            type: sorter
            label: Sorter
            items: [Views, Quiet, Shade]
            column: is-full
            validation: *optional
          stops:
            type: sorter
            label: Sorter in a row, with checkboxes and fixed ends
            alignment: horizontal
            checkboxes: true
            fixFirst: true
            fixLast: true
            items: [Station, Mill, Lake, Tower, Inn]
            column: is-full
            validation: *optional

      files:
        type: fieldset
        label: Uploads and signatures
        children:
          photos:
            type: upload
            label: Pictures or PDF files
            column: is-full
            validation:
              required: false
              filesize: 5MB
              fileext: jpg, jpeg, png, pdf
          signature:
            type: signature
            label: Signature
            width: 600
            height: 200
            column: is-full
            validation: *optional

      content:
        type: fieldset
        label: Content without answers
        children:
          guide:
            type: markdown
            column: is-full
            markdown: |
              ## Markdown Extra {#markdown_extra}

              Text can be **bold** or _emphasised_, link to [a file](packing-list.txt) in the form's
              folder, explain an abbreviation such as GPS, and carry a footnote.[^times]

              | Route       | Length | Time |
              |-------------|-------:|-----:|
              | Ridge path  |  14 km |  5 h |
              | Quarry loop |   6 km |  2 h |

              Cairn
              : A pile of stones that marks the way.

              <div class="gallery-note" markdown="1">
              This box is HTML with **Markdown inside**, styled by `gallery.css`.
              </div>

              *[GPS]: Global Positioning System
              [^times]: The times in the table leave out breaks.
          line:
            type: hr
            color: "#2f55b5"
            height: 2
            column: is-full
          picture:
            type: image
            label: The view from the tower
            alt: Green hills under the sun
            src: hills.svg
            width: 240
            height: 120
            column: is-half
          packing_list:
            type: download
            label: Download the packing list
            href: packing-list.txt
            column: is-half

      table:
        type: fieldset
        label: The same fields in every column
        children:
          days:
            type: table
            label: Day
            # Two named columns; the third is called "Day 3".
            headers: [Arrival, Summit day]
            repeat: 3
            scrollable: true
            column: is-full
            children:
              day:
                type: date
                label: Date
                validation: *optional
              night:
                type: dropdown
                label: Night in a
                empty_label: Choose
                choices: [Hut, Tent]
                validation: *optional
              tents:
                type: numberinput
                label: Number of tents
                # Without a column, the path means this cell's own column.
                visible: gallery.table.days.night == 'Tent'
                validation: *optional
              dinner:
                type: checkbox
                label: Dinner
                hint: Served at seven
                validation: *optional
              order:
                type: sorter
                label: Order of the day
                items: [Walk, Swim, Rest]
                validation: *optional
              ticket:
                type: upload
                label: Ticket
                validation: *optional
              initials:
                type: signature
                label: Initials
                width: 240
                height: 100
                validation: *optional

      clones:
        type: fieldset
        label: Rows that can be added and removed
        children:
          teams:
            type: clone
            label: Teams
            item_label: Team
            add_label: Add a team
            min: 1
            max: 3
            column: is-full
            children:
              name:
                type: textinput
                label: Team name
                column: is-half
                validation: *optional
              members:
                type: clone
                label: Members
                min: 2
                max: 5
                column: is-full
                children:
                  name:
                    type: textinput
                    label: Name
                    column: is-5
                    validation: *optional
                  age:
                    type: numberinput
                    label: Age
                    column: is-one-quarter
                    validation: *optional
                  joined:
                    type: date
                    label: Joined on
                    column: is-one-third
                    validation: *optional
                  guardian:
                    type: textinput
                    label: Parent or guardian
                    visible: gallery.clones.teams.members.age < 18
                    column: is-full
                    validation: *optional
                  duties:
                    type: sorter
                    label: Favourite duties
                    items: [Navigating, Cooking, Carrying]
                    column: is-half
                    validation: *optional
                  photo:
                    type: upload
                    label: Photo
                    column: is-half
                    validation: *optional
                  signature:
                    type: signature
                    label: Signature
                    height: 120
                    column: is-half
                    validation: *optional

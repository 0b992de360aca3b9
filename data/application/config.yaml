# yaml-language-server: $schema=../../dist/config.schema.json
# A long form that leads through four steps, and shows the answers before they are sent.
# Save gives a private link to carry on with, and Send a confirmation by mail.
# The fund and its rules are invented.
meta:
  title: Community grant application
  logo: logo.svg
  listed: true
  storage: individual
  retention: 2y
  review: true
  buttons:
    send: Send application
  email:
    recipients:
      - grants@example.org
    reply_to: application.applicant.contact.email
    pdf: true
    subject: "Grant application {{_reference}}: {{application.project.title}}"
  confirmation:
    to: contact.email
    subject: "Your application {{_reference}}"
    pdf: true
    text: |
      Thank you for applying to the Alderbrook Community Fund. Your application is attached.

      The panel meets once a month, and we will write within a week of its decision.
  success: |
    ## We have your application

    A copy is on its way to your contact person. The panel meets once a month, and we will write
    within a week of its decision.

form:
  application:
    type: pages
    wizard: true
    children:
      applicant:
        type: fieldset
        label: About you
        children:
          intro:
            type: markdown
            markdown: |
              The Alderbrook Community Fund gives **€250 to €5,000** to projects that bring neighbours together.
              You can save at any time, and share your private link with the rest of your group.
          group_name:
            type: textinput
            label: Name of your group
            autocomplete: organization
            column: is-two-thirds
          members:
            type: numberinput
            label: Active members
            hint: Count everyone who helps at least once a month.
            column: is-one-third
            validation:
              min: 2
          kind:
            type: radioset
            label: What kind of group is it?
            column: is-full
            choices:
              - label: Informal group
                hint: Two or more neighbours
              - label: Registered charity
                hint: Of any size
              - School or club
            modal: |
              ## Who can apply

              Informal group
              : Two or more neighbours. You need a charity, school or club to hold the money for you.

              Registered charity
              : Any size, as long as the project takes place in Alderbrook.

              School or club
              : For activities that are also open to people who are not pupils or members.
          charity_number:
            type: textinput
            label: Charity number
            visible: kind == 'Registered charity'
            hint: Six to eight digits, as on your registration letter.
            column: is-half
            validation:
              match: /^\d{6,8}$/
              messages:
                match: Enter six to eight digits, with no letters.
          host:
            type: textinput
            label: Which organisation will hold the money for {{group_name}}?
            visible: kind == 'Informal group'
            column: is-half
          contact:
            type: fieldset
            label: Contact person
            background: light
            column: is-full
            children:
              name:
                type: textinput
                label: Full name
                autocomplete: name
                column: is-half
              email:
                type: email
                label: Email address
                autocomplete: email
                tooltip: A copy of the application goes to this address.
                column: is-half
              phone:
                type: phone
                label: Phone
                column: is-half
                validation:
                  required: false
              postcode:
                type: textinput
                label: Postcode
                autocomplete: postal-code
                column: is-one-quarter

      project:
        type: fieldset
        label: Project
        children:
          title:
            type: textinput
            label: Project title
            column: is-full
            validation:
              maxlength: 80
          theme:
            type: dropdown
            label: Theme
            empty_label: Choose a theme
            column: is-half
            choices:
              - Green spaces
              - Arts and culture
              - Learning
          focus:
            type: dropdown
            label: Main activity
            empty_label: Choose an activity
            visible: theme != ''
            column: is-half
            conditional_choices:
              - visible: theme == 'Green spaces'
                choices: [Shared garden, Tree planting, River clean-up]
              - visible: theme == 'Arts and culture'
                choices: [Street festival, Mural, Music or theatre]
              - visible: theme == 'Learning'
                choices: [Homework club, Language café, Repair workshop]
          summary:
            type: textarea
            label: What will you do, and what will it change?
            hint: Write for someone who does not know your neighbourhood.
            rows: 5
            column: is-full
            validation:
              maxwords: 250
          audience:
            type: checklist
            label: Who is it for?
            column: is-full
            choices: [Children, Teenagers, Adults, Older people]
            other: true
          safeguarding:
            type: textarea
            label: How will you keep young people safe?
            visible: audience in ['Children', 'Teenagers']
            rows: 3
            column: is-full
          events:
            type: clone
            label: Planned events
            item_label: Event
            add_label: Add an event
            max: 6
            column: is-full
            children:
              name:
                type: textinput
                label: Title
                column: is-one-third
              day:
                type: date
                label: Date
                column: is-one-third
                validation:
                  start: today + 6w
                  messages:
                    start: The panel needs six weeks, so choose {limit} or later.
              visitors:
                type: numberinput
                label: Expected visitors
                column: is-one-third
                validation:
                  min: 1
              first_aid:
                type: textinput
                label: Who will give first aid?
                # Without an index, the path means this row's own answer.
                visible: visitors > 100
                column: is-half
              helpers:
                type: clone
                label: Helpers
                item_label: Helper
                add_label: Add a helper
                max: 10
                column: is-full
                children:
                  name:
                    type: textinput
                    label: Name
                    column: is-half
                  task:
                    type: textinput
                    label: Task
                    column: is-half
                    validation:
                      required: false

      budget:
        type: fieldset
        label: Budget
        children:
          costs:
            type: table
            label: Costs
            headers: [Preparing, Running]
            column: is-full
            children:
              materials: &cost
                type: numberinput
                label: Materials
                prefix: €
                step: 0.01
                validation:
                  required: false
                  min: 0
              rooms:
                <<: *cost
                label: Rooms and equipment
              fees:
                <<: *cost
                label: Fees and travel
          requested:
            type: numberinput
            label: Amount you are asking for
            prefix: €
            column: is-half
            validation:
              min: 250
              max: 5000
            modal: |
              ## What we need from you

              | Amount           | With the application | Afterwards            |
              |------------------|----------------------|-----------------------|
              | Up to €1,000     | This form            | A few photos          |
              | More than €1,000 | Suppliers' quotes    | A report and receipts |
          other_funding:
            type: numberinput
            label: Money from other sources
            prefix: €
            tooltip: 'Include donations and ticket sales.\nLeave out volunteer time.'
            column: is-half
            validation:
              required: false
              min: 0
          quotes:
            type: upload
            label: Quotes for your largest costs
            visible: requested > 1000
            column: is-full
            validation:
              filesize: 10MB
              fileext: pdf, jpg, jpeg, png

      declaration:
        type: fieldset
        label: Declaration
        children:
          attachments:
            type: upload
            label: Photos, plans or letters of support
            column: is-full
            validation:
              required: false
              filesize: 10MB
              fileext: pdf, jpg, jpeg, png
          confirmation:
            type: checkbox
            label: The answers are correct, and **my group has agreed** to this application.
            column: is-full
          signature:
            type: signature
            label: Signature of the contact person
            height: 180
            column: is-two-thirds

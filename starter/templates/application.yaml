meta:
  title: __TITLE__
  storage: individual
  # People check their answers before they send them.
  review: true
  email:
    # Put your own address here.
    recipients: office@example.org
    subject: Application from {{name}}
    reply_to: email
    pdf: true
  confirmation:
    to: email
    text: We have received your application. Its reference is {{_reference}}.

form:
  steps:
    type: pages
    wizard: true
    children:
      person:
        label: About you
        children:
          name:
            type: textinput
            label: Your name
            autocomplete: name
          email:
            type: email
            label: Your email address
            autocomplete: email
          phone:
            type: phone
            label: Your phone number
            validation:
              required: false
      request:
        label: Your application
        children:
          reason:
            type: textarea
            label: What are you applying for, and why?
          papers:
            type: upload
            label: Supporting documents
            validation:
              required: false
      declaration:
        label: Declaration
        children:
          truth:
            type: checkbox
            label: My answers are true and complete
          signature:
            type: signature
            label: Your signature

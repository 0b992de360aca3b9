# Take the # off a line to use it, and keep its indentation. Restart the server afterwards.
# The package's docs/site-settings.md explains every setting.
settings:
  # Use 0.0.0.0 to let other machines in.
  host: 127.0.0.1
  port: 8181

  # Lets admins and authors write forms in the browser. `formfolder setup` sets it.
  editor: false

  # Until a mail server is set, mail is written to var/mail/.
  # email:
  #   host: smtp.example.org
  #   port: 587
  #   encryption: tls
  #   username: forms@example.org
  #   password: 'change me'
  #   sender: forms@example.org

  # Behind a reverse proxy:
  # baseUrl: https://forms.example.org
  # trustProxy: true

  # Signing in with your organisation's provider:
  # oidc:
  #   issuer: https://login.example.org
  #   clientId: formfolder
  #   clientSecret: 'change me'

  # What "today" means; the system's time zone unless given.
  # timeZone: Europe/Berlin

  # limits:
  #   uploadSize: 25MB
  #   postsPerMinute: 300

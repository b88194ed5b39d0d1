# Renders cases with Ruby Liquid: a JSON array of cases on stdin, a JSON array of outcomes on stdout.
ENV["TZ"] = "UTC"
require "json"
require "liquid"

Partials = Struct.new(:templates) do
  def read_template_file(name)
    templates.fetch(name) { raise Liquid::FileSystemError, "No such template '#{name}'" }
  end
end

def outcome(test)
  tags = test.fetch("tags", [])
  mode = %w[strict2 strict warn].find { |name| tags.include?(name) } || "lax"
  context = Liquid::Context.build(
    static_environments: test.fetch("data", {}),
    registers: { file_system: Partials.new(test.fetch("templates", {})) },
    rethrow_errors: !tags.include?("inline errors"),
  )
  template = Liquid::Template.parse(test["template"], error_mode: mode.to_sym, line_numbers: true)
  { result: template.render(context).dup.force_encoding("UTF-8").scrub }
rescue StandardError
  { invalid: true }
end

puts JSON.generate(JSON.parse($stdin.read.force_encoding("UTF-8")).map { |test| outcome(test) })

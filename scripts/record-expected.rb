# Records what Ruby Liquid prints: `ruby scripts/record-expected.rb [--check] SUITE.json... WORKLOAD_FOLDER...`
# With --check, it writes nothing and fails if a recorded value differs.
#
# Cases tagged "5.13" are left alone. They depend on a release later than Debian's ruby-liquid.
ENV["TZ"] = "UTC"
Encoding.default_external = Encoding::UTF_8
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
    static_environments: Marshal.load(Marshal.dump(test.fetch("data", {}))),
    registers: { file_system: Partials.new(test.fetch("templates", {})) },
    rethrow_errors: !tags.include?("inline errors"),
  )
  template = Liquid::Template.parse(test["template"], error_mode: mode.to_sym, line_numbers: true)
  { "result" => template.render(context).dup.force_encoding("UTF-8") }
rescue StandardError
  { "invalid" => true }
end

def recorded_suite(path)
  suite = JSON.parse(File.read(path))
  tests = suite["tests"].map do |test|
    test.fetch("tags", []).include?("5.13") ? test : test.except("result", "invalid").merge(outcome(test))
  end
  lines = tests.map { |test| "    #{JSON.generate(test)}" }.join(",\n")
  [path, "{\n  \"description\": #{JSON.generate(suite["description"])},\n  \"tests\": [\n#{lines}\n  ]\n}\n"]
end

def recorded_workload(folder)
  templates = Dir["#{folder}/*.liquid"].to_h { |file| [File.basename(file, ".liquid"), File.read(file)] }
  test = { "template" => templates["page"], "templates" => templates, "data" => JSON.parse(File.read("#{folder}/data.json")) }
  ["#{folder}/expected.txt", outcome(test).fetch("result")]
end

is_check = ARGV.delete("--check")
recordings = ARGV.map { |path| File.directory?(path) ? recorded_workload(path) : recorded_suite(path) }
stale = recordings.reject { |path, text| File.exist?(path) && File.read(path) == text }
abort "Ruby Liquid #{Liquid::VERSION} disagrees with #{stale.map(&:first).join(", ")}" if is_check && stale.any?
stale.each { |path, text| File.write(path, text) }
puts "#{recordings.size} files agree with Ruby Liquid #{Liquid::VERSION}"

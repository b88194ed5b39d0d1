# Records what Jekyll's converters print: `ruby scripts/record-markdown.rb [--check] CASES.json`
# With --check, it writes nothing and fails if a recorded value differs.
#
# A case has a name and a text. It may have a site's `config`, and `"converter": "smartify"`.
Encoding.default_external = Encoding::UTF_8
require "jekyll"
require "json"

def converted(test)
  config = Jekyll::Configuration.from(JSON.parse(JSON.generate(test.fetch("config", {}))))
  smartify = test["converter"] == "smartify"
  converter = smartify ? Jekyll::Converters::SmartyPants : Jekyll::Converters::Markdown::KramdownParser
  converter.new(config).convert(test["text"])
end

check = ARGV.delete("--check")
path = ARGV.fetch(0)
cases = JSON.parse(File.read(path))
recorded = cases.map { |test| test.merge("expected" => converted(test)) }

if check
  stale = (recorded - cases).map { |test| test["name"] }
  abort "Jekyll prints something else for: #{stale.join(", ")}" unless stale.empty?
  puts "#{cases.size} cases match Jekyll #{Jekyll::VERSION}"
else
  File.write(path, "#{JSON.pretty_generate(recorded)}\n")
end

# Records what Jekyll prints: `ruby scripts/record-jekyll.rb [--check] SUITE.json...`
# With --check, it writes nothing and fails if a recorded value differs.
#
# Each case gets a real site. `site` in its data is the configuration, and its lists become files.
ENV["TZ"] = "UTC"
Encoding.default_external = Encoding::UTF_8
require "json"
require "tmpdir"
require "jekyll"
%w[feed gist include-cache seo-tag].each { |name| require "jekyll-#{name}" }

LISTS = %w[pages posts documents static_files].freeze
# Decant fetches no gist, and its Sass has no compact style.
SETTINGS = { "quiet" => true, "disable_disk_cache" => true, "gist" => { "noscript" => false }, "sass" => { "style" => "expanded" } }.freeze

def write(folder, path, text)
  FileUtils.mkdir_p(File.dirname(File.join(folder, path)))
  File.write(File.join(folder, path), text)
end

def site_for(test, folder)
  given = test.dig("data", "site") || {}
  test.fetch("templates", {}).each { |name, text| write(folder, name.start_with?("./") ? name : "_includes/#{name}", text) }
  LISTS.flat_map { |list| given.fetch(list, []) }.each do |file|
    write(folder, file["path"], file["url"] ? "---\npermalink: #{file["url"]}\n---\n" : "")
  end
  config = Jekyll::Configuration.from(SETTINGS.merge(given.except(*LISTS), "source" => folder, "destination" => "#{folder}/_site"))
  Jekyll::Site.new(config).tap(&:read).tap { |site| site.data = given.fetch("data", {}) }
end

def outcome(test)
  Dir.mktmpdir do |folder|
    site = site_for(test, folder)
    data = Marshal.load(Marshal.dump(test.fetch("data", {}))).merge("site" => site.site_payload["site"])
    JekyllIncludeCache.reset
    output = Liquid::Template.parse(test["template"], error_mode: :warn).render!(data, registers: { site: site, page: data["page"] })
    { "result" => output.sub(/(name="generator" content=")[^"]*/, '\1Decant') }
  end
rescue StandardError, SyntaxError
  { "invalid" => true }
end

Jekyll.logger.log_level = :error
is_check = ARGV.delete("--check")
stale = ARGV.reject do |path|
  suite = JSON.parse(File.read(path))
  lines = suite["tests"].map { |test| "    #{JSON.generate(test.except("result", "invalid").merge(outcome(test)))}" }
  text = "{\n  \"description\": #{JSON.generate(suite["description"])},\n  \"tests\": [\n#{lines.join(",\n")}\n  ]\n}\n"
  File.write(path, text) unless is_check
  File.read(path) == text
end
abort "Jekyll #{Jekyll::VERSION} disagrees with #{stale.join(", ")}" if stale.any?
puts "#{ARGV.size} files agree with Jekyll #{Jekyll::VERSION}"

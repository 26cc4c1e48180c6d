using System.Text.RegularExpressions;
using Seismic.Evidence.Reference;

namespace Seismic.Tests.Manual;

public sealed class LinkTests
{
    private static readonly string Docs = Repository.PathOf("docs");

    [Fact]
    public void Every_relative_link_and_anchor_resolves()
    {
        List<(string Page, string Target)> links =
        [
            .. from page in Pages().Append(Repository.PathOf("README.md"))
            from target in Targets(page)
            select (page, target),
        ];

        Assert.Contains(links, link => link.Target.Contains(".md#"));
        Assert.All(links, link => Assert.True(Resolves(link.Page, link.Target), "The link leads nowhere."));
    }

    [Fact]
    public void The_index_lists_every_page()
    {
        string index = Path.Combine(Docs, "README.md");
        IEnumerable<string> listed = Targets(index).Select(target => FileOf(index, target));

        Assert.Equal([index], Pages().Except(listed));
    }

    [Fact]
    public void No_page_for_engineers_sends_them_to_a_contract() =>
        Assert.All(Pages("using").Concat(Pages("methods")), page => Assert.DoesNotContain(".proto", Prose(page)));

    private static string[] Pages(string folder = "") =>
        Directory.GetFiles(Path.Combine(Docs, folder), "*.md", SearchOption.AllDirectories);

    // A line in a block of code can look like a heading.
    private static string Prose(string page) =>
        Regex.Replace(File.ReadAllText(page), "^```.*?^```", "", RegexOptions.Multiline | RegexOptions.Singleline);

    private static IEnumerable<string> Targets(string page) =>
        Regex
            .Matches(Prose(page), @"\]\(([^)\s]+)\)")
            .Select(link => link.Groups[1].Value)
            .Where(target => !target.Contains("://"))
            .Distinct();

    private static string FileOf(string page, string target)
    {
        string path = target.Split('#')[0];
        return path.Length == 0 ? page : Path.GetFullPath(path, Path.GetDirectoryName(page));
    }

    private static bool Resolves(string page, string target)
    {
        string file = FileOf(page, target);
        if (target.Split('#') is not [_, string anchor])
        {
            return Path.Exists(file);
        }

        return File.Exists(file) && Anchors(file).Contains(anchor);
    }

    private static IEnumerable<string> Anchors(string page) =>
        Regex
            .Matches(Prose(page), "^#+ (.+)$", RegexOptions.Multiline)
            .Select(heading => ReferencePage.Anchor(heading.Groups[1].Value));
}

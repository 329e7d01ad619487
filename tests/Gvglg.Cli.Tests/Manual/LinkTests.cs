using System.Text.RegularExpressions;

namespace Gvglg.Cli.Tests.Manual;

internal sealed class LinkTests
{
    [Test]
    public void EveryLinkLeadsToAFileAndAHeadingThatExist() => Assert.That(
        from name in Page.Names
        from link in new Page(name).Links
        where !link.StartsWith("https://", StringComparison.Ordinal) && !Leads(name, link)
        select $"{name}: {link}",
        Is.Empty);

    [Test]
    public void EveryPathOfTheSourceThatIsNamedExists() => Assert.That(
        from name in Page.Names
        from code in new Page(name).InlineCode
        where Regex.IsMatch(code, @"^(src|tests|generators|controllers|competition|\.ci)/[\w./]*$") && !code.Contains("NAME", StringComparison.Ordinal)
        where !code.Contains("/bin/", StringComparison.Ordinal) && !Path.Exists(Repository.PathOf(code))
        select $"{name}: {code}",
        Is.Empty);

    [Test]
    public void TheReadmeListsEveryPage() => Assert.That(Page.Names.Skip(1), Is.SubsetOf(new Page("README.md").Links));

    private static bool Leads(string from, string link)
    {
        var parts = link.Split('#');
        var target = parts[0].Length == 0 ? from : Path.Combine(Path.GetDirectoryName(from)!, parts[0]);
        return Path.Exists(Repository.PathOf(target)) && (parts.Length == 1 || new Page(target).Anchors.Contains(parts[1]));
    }
}

using System.Reflection;
using System.Text.RegularExpressions;
using Gvglg.Sdk;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>Finds the names in the manual that a rename has left behind.</summary>
internal sealed class NameTests
{
    private const BindingFlags AnyMember = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly ILookup<string, Type> Types = Directory.GetFiles(AppContext.BaseDirectory, "Gvglg.*.dll")
        .SelectMany(path => Assembly.Load(AssemblyName.GetAssemblyName(path)).GetTypes()).ToLookup(type => type.Name.Split('`')[0]);

    [Test]
    public void AMemberThatIsNamedWithItsTypeExists() => Assert.That(
        from name in Page.Names
        from code in new Page(name).InlineCode
        let match = Regex.Match(code, @"^([A-Z]\w+)\.([A-Z]\w*)")
        let owners = Types[match.Groups[1].Value]
        where owners.Any() && owners.All(type => type.GetMember(match.Groups[2].Value, AnyMember).Length == 0)
        select $"{name}: {code}",
        Is.Empty);

    [Test]
    public void EveryNameThatAPortNeedsIsPublic()
    {
        var known = new[] { typeof(GameDescription), typeof(GameAction) }.SelectMany(type => type.Assembly.GetExportedTypes())
            .SelectMany(type => type.GetMembers().Select(member => member.Name).Append(type.Name)).Append("Context");
        var named = new Page("docs/porting.md").CodeUnder("Gvglg").SelectMany(code => code.Split('.')).ToList();
        Assert.That(named, Has.Count.GreaterThan(50));
        Assert.That(named.Except(known), Is.Empty);
    }

    [Test]
    public void EveryTypeThatTheArchitectureNamesExists() => Assert.That(
        new Page("docs/architecture.md").InlineCode.Where(code => Regex.IsMatch(code, @"^[A-Z]\w+$") && !Types.Contains(code)), Is.Empty);
}

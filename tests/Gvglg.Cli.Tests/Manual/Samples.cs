using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>Compiles the manual's C# as a user's new project would, so against public types only.</summary>
internal static class Samples
{
    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(string.Concat(
        new[] { "", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks" }.Select(space => $"global using System{space};")));

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["Gvglg", _, "dll"])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>The name of the class, for a sample that is a class and not a program.</summary>
    public static string? ClassOf(string source) =>
        CSharpSyntaxTree.ParseText(source).GetCompilationUnitRoot().Members is [ClassDeclarationSyntax only] ? only.Identifier.Text : null;

    public static byte[] Compile(string source)
    {
        var name = ClassOf(source);
        var options = new CSharpCompilationOptions(name is null ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary)
            .WithNullableContextOptions(NullableContextOptions.Enable);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(name ?? "Sample", [ImplicitUsings, CSharpSyntaxTree.ParseText(source)], References, options).Emit(image);
        Assert.That(result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning), Is.Empty, source);
        return image.ToArray();
    }
}

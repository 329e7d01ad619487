using System.Text;
using System.Text.RegularExpressions;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Starters;

/// <summary>A folder to start from, made of the files that are embedded from <c>starters/KIND</c>.</summary>
/// <param name="IsProject">It also gets a C# project, and the libraries to compile against.</param>
internal sealed record Starter(string Kind, bool IsProject)
{
    private const string StemMark = "my-name";

    // Carried in the folder, which therefore builds without a package feed, and on any machine.
    private static readonly string[] Libraries = ["Vgdl", "Engine", "Sdk", "Search", "Evaluation", "Controllers", "Generators", "Games"];

    /// <summary>Fills a new or empty folder. If that fails, nothing of it is left.</summary>
    public StarterName WriteTo(string folder)
    {
        var target = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        if (File.Exists(target.FullName) || (target.Exists && target.EnumerateFileSystemInfos().Any(item => item.Name != ".git")))
        {
            throw new InputException($"{folder} exists already, and is left as it is. Choose another name, or an empty folder.");
        }

        var name = StarterName.Of(target.Name);
        var files = Texts(name).Concat(IsProject ? LibraryFiles() : []).ToList();
        var isNew = !target.Exists;
        try
        {
            files.ForEach(file => OutputFile.Write(Path.Combine(target.FullName, file.Path), file.Bytes));
            return name;
        }
        catch (InputException) when (Directory.Exists(target.FullName))
        {
            var written = isNew ? [target.FullName] : files.Select(file => Path.Combine(target.FullName, file.Path.Split('/')[0])).Distinct();
            written.ToList().ForEach(Remove);
            throw;
        }
    }

    private static void Remove(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else
        {
            File.Delete(path);
        }
    }

    private static IEnumerable<(string Path, byte[] Bytes)> LibraryFiles() =>
        from library in Libraries
        from file in (string[])[$"Gvglg.{library}.dll", $"Gvglg.{library}.xml"]
        let source = Path.Combine(AppContext.BaseDirectory, file)
        where file.EndsWith(".dll", StringComparison.Ordinal) || File.Exists(source)
        select ($"lib/{file}", File.ReadAllBytes(source));

    private static IEnumerable<(string Path, string Text)> Templates(string folder)
    {
        var (assembly, prefix) = (typeof(Starter).Assembly, $"starters/{folder}/");
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            // A build on Windows names them with backslashes.
            if (resource.Replace('\\', '/') is var path && path.StartsWith(prefix, StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                yield return (path[prefix.Length..], reader.ReadToEnd());
            }
        }
    }

    private IEnumerable<(string Path, byte[] Bytes)> Texts(StarterName name)
    {
        var templates = Templates(Kind).Concat(IsProject ? Templates("project") : []).ToList();
        var kind = StarterName.Capitalised(Kind);
        var className = name.ClassIn(string.Concat(templates.Where(file => Path.GetExtension(file.Path) == ".cs").Select(file => file.Text)), kind);
        string Fill(string text) => Regex.Replace(text, $"{StemMark}|My{kind}", mark => mark.Value == StemMark ? name.Stem : className);
        return templates.Select(file => (Fill(file.Path), Encoding.UTF8.GetBytes(Fill(file.Text))));
    }
}

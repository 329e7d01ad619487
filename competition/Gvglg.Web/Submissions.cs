using Gvglg.Competition.Entries;
using Gvglg.Competition.Setup;
using Gvglg.Site.Access;

namespace Gvglg.Web;

/// <summary>The competition's folder of entries. An upload is only stored: nothing of it is unpacked or run until <c>compete</c>.</summary>
internal sealed class Submissions(string competitionFolder)
{
    private const int LongestName = 60;

    private readonly string folder = Path.Combine(competitionFolder, Roster.FolderName);

    public List<FileSystemInfo> List() => !Directory.Exists(folder) ? [] :
    [
        .. new DirectoryInfo(folder).EnumerateFileSystemInfos().Where(item => !item.Name.StartsWith('.') && EntryPackage.IsEntry(item.FullName))
            .OrderBy(item => item.Name, StringComparer.Ordinal),
    ];

    /// <param name="name">The entry's name, or empty for the file's.</param>
    /// <exception cref="RefusalException">The name or the file will not do, and nothing has changed.</exception>
    public async Task Add(IFormFile file, string name, bool replace, CancellationToken cancellation)
    {
        name = name is [] ? Path.GetFileNameWithoutExtension(file.FileName) : name;
        var target = Path.Combine(folder, Checked(name) + await ExtensionOf(file, cancellation));
        var twin = List().Find(item => Same(item is FileInfo ? Path.GetFileNameWithoutExtension(item.Name) : item.Name, name));
        if (twin is DirectoryInfo || CompetitionSettings.Load(competitionFolder).Generators.Any(bundled => Same(bundled, name)))
        {
            throw RefusalException.BadInput($"A folder or a bundled generator takes part as '{name}'. Choose another name.");
        }

        if (twin is not null && !replace)
        {
            throw RefusalException.BadInput($"There is an entry called '{name}' already. Choose another name, or tick the box to replace it.");
        }

        // Under a name that the roster skips, until it is whole.
        using var copy = new AtomicFile(target);
        await file.CopyToAsync(copy.Content, cancellation);
        if (twin is not null)
        {
            File.Move(twin.FullName, target);
        }

        copy.Commit();
    }

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string Checked(string name) =>
        name.Length is > 0 and <= LongestName && char.IsLetterOrDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_' or '.')
            ? name
            : throw RefusalException.BadInput(
                $"'{PlainText.Line(name, LongestName)}' will not do as a name. Use up to {LongestName} letters, digits, spaces and . - _");

    private static async Task<string> ExtensionOf(IFormFile file, CancellationToken cancellation)
    {
        var start = new byte[2];
        await using var content = file.OpenReadStream();
        await content.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellation);
        return start.AsSpan().SequenceEqual("PK"u8) ? ".zip"
            : start.AsSpan().SequenceEqual("MZ"u8) ? ".dll"
            : throw RefusalException.BadInput("An entry is a zip or a .NET assembly, and that file is neither.");
    }
}

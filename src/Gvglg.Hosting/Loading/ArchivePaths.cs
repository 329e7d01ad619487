namespace Gvglg.Hosting;

/// <summary>The paths in an entry, as the tools of Windows and macOS leave them.</summary>
public static class ArchivePaths
{
    private static readonly string[] LitterNames = ["__MACOSX", ".DS_Store", "Icon\r", "Thumbs.db", "desktop.ini"];

    // WSL shows the colon as itself, and writes it to a Windows disk as a private character.
    private static readonly string[] DownloadMarks = [":Zone.Identifier", "\uF03AZone.Identifier"];

    /// <summary>Whether a file or folder is one that the system adds by itself.</summary>
    public static bool IsLitter(string name) => LitterNames.Contains(name, StringComparer.OrdinalIgnoreCase)
        || name.StartsWith("._", StringComparison.Ordinal) || IsDownloadMark(name);

    /// <summary>Whether a file is Windows's note that the one beside it came from the internet.</summary>
    public static bool IsDownloadMark(string name) =>
        DownloadMarks.Any(mark => name.EndsWith(mark, StringComparison.OrdinalIgnoreCase));

    /// <summary>The names along a path, or null if it could lead outside the folder that it is unpacked in.</summary>
    public static string[]? Split(string path)
    {
        // Some Windows tools write backslashes.
        string[] parts = [.. Accents.Compose(path).Split('/', '\\').Where(part => part is not ("" or "."))];
        var isRooted = path is ['/' or '\\', ..] or [_, ':', '/' or '\\', ..];
        return isRooted || parts.Any(IsUnsafe) ? null : parts;
    }

    /// <summary>The folder itself, or the one folder in it that holds everything.</summary>
    public static string RootOf(string folder) =>
        new DirectoryInfo(folder).GetFileSystemInfos().Where(item => !IsLitter(item.Name)).ToList()
            is [DirectoryInfo { LinkTarget: null } only]
            ? RootOf(Path.Combine(folder, only.Name))
            : folder;

    // On Windows a colon names a drive or a stream of another file.
    private static bool IsUnsafe(string name) => name.TrimEnd('.', ' ') == "" || name.Contains('\0')
        || (OperatingSystem.IsWindows() && name.Contains(':') && !IsDownloadMark(name));
}

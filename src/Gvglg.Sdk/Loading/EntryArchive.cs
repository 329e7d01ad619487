using System.IO.Compression;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>Unpacks a stranger's zip without running anything in it.</summary>
internal static class EntryArchive
{
    /// <summary>The most that an archive may unpack to.</summary>
    public const long MaxBytes = 512L << 20;

    /// <summary>The most files and folders that an archive may hold.</summary>
    public const int MaxFiles = 20_000;

    private const int UnixKindMask = 0xF000, UnixFile = 0x8000, UnixFolder = 0x4000, UnixExecutable = 0x49;

    /// <summary>
    /// Unpacks into <paramref name="folder"/>, leaving out the files that macOS adds. Returns the entry's root: that folder, or the one folder
    /// that the archive has round everything.
    /// </summary>
    /// <exception cref="InputException">The archive is damaged or too large, or holds a link or a path that leads outside.</exception>
    public static string Extract(string zip, string folder, long maxBytes = MaxBytes)
    {
        try
        {
            using var archive = ZipFile.OpenRead(zip);
            if (archive.Entries.Count > MaxFiles)
            {
                throw new InputException($"{zip} holds more than {MaxFiles} files.");
            }

            var files =
                archive.Entries.Select(entry => (Entry: entry, Parts: SafePathOf(entry, zip))).Where(file => IsContent(file.Entry, file.Parts)).ToList();
            if (files.Sum(file => (double)file.Entry.Length) > maxBytes)
            {
                throw new InputException($"{zip} unpacks to more than {maxBytes >> 20} MB.");
            }

            Directory.CreateDirectory(folder);
            files.ForEach(file => Write(file.Entry, Path.Combine([folder, .. file.Parts])));
            return RootOf(folder);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException or UnauthorizedAccessException)
        {
            throw new InputException($"{zip} cannot be unpacked: {fault.Message}");
        }
    }

    private static string[] SafePathOf(ZipArchiveEntry entry, string zip)
    {
        // Some Windows tools write backslashes.
        var path = entry.FullName.Replace('\\', '/');
        string[] parts = [.. path.Split('/').Where(part => part is not ("" or "."))];
        if (path.StartsWith('/') || parts.Any(part => part.TrimEnd('.', ' ') == "" || part.Contains(':') || part.Contains('\0')))
        {
            throw new InputException($"{zip} holds the path '{entry.FullName}', which leads outside its folder.");
        }

        return ((entry.ExternalAttributes >> 16) & UnixKindMask) is 0 or UnixFile or UnixFolder
            ? parts
            : throw new InputException($"{zip} holds '{entry.FullName}', which is a link. Only plain files and folders are allowed.");
    }

    private static bool IsContent(ZipArchiveEntry entry, string[] parts) =>
        parts.Length > 0 && entry.FullName[^1] is not ('/' or '\\')
        && !parts.Contains("__MACOSX") && parts[^1] != ".DS_Store" && !parts[^1].StartsWith("._", StringComparison.Ordinal);

    private static void Write(ZipArchiveEntry entry, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var packed = entry.Open();
        using var file = new FileStream(path, FileMode.CreateNew);
        var buffer = new byte[1 << 16];
        for (int read; (read = packed.Read(buffer)) > 0;)
        {
            // The limit on size rests on the declared lengths.
            if (file.Position + read > entry.Length)
            {
                throw new InvalidDataException($"'{entry.FullName}' is longer than it claims.");
            }

            file.Write(buffer, 0, read);
        }

        if (!OperatingSystem.IsWindows() && ((entry.ExternalAttributes >> 16) & UnixExecutable) != 0)
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(file.SafeFileHandle) | (UnixFileMode)UnixExecutable);
        }
    }

    private static string RootOf(string folder) => Directory.GetFileSystemEntries(folder) is [var only] && Directory.Exists(only) ? RootOf(only) : folder;
}

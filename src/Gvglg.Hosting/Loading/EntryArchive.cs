using System.IO.Compression;
using System.Text;
using Gvglg.Vgdl;

namespace Gvglg.Hosting;

/// <summary>Unpacks a stranger's zip without running anything in it.</summary>
public static class EntryArchive
{
    /// <summary>The most that an archive may unpack to.</summary>
    public const long MaxBytes = 512L << 20;

    /// <summary>The most files and folders that an archive may hold.</summary>
    public const int MaxFiles = 20_000;

    private const int UnixKindMask = 0xF000, UnixFile = 0x8000, UnixFolder = 0x4000, UnixExecutable = 0x49;

    // What Explorer writes names in across Western Europe. It has the accented letters of America's 437 too.
    private const int WesternCodePage = 850;

    /// <summary>
    /// Unpacks into <paramref name="folder"/>, leaving out the files that Windows and macOS add. Returns the entry's
    /// root: that folder, or the one folder that the archive has round everything.
    /// </summary>
    /// <param name="name">What messages call the archive.</param>
    /// <exception cref="InputException">It is damaged or too large, or holds a link or an unsafe path.</exception>
    /// <exception cref="IOException">The folder cannot be written, which is not the archive's fault.</exception>
    public static string Extract(Stream zip, string name, string folder, long maxBytes = MaxBytes)
    {
        using var archive = Reading(name, () => new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true));
        if (Reading(name, () => archive.Entries.Count) > MaxFiles)
        {
            throw new InputException($"{name} holds more than {MaxFiles} files.");
        }

        List<PackedFile> files =
        [
            .. archive.Entries.Zip(PathsIn(archive, zip), (entry, path) => Check(entry, path, name))
                .Where(file => file.IsContent),
        ];
        if (files.Sum(file => (double)file.Entry.Length) > maxBytes)
        {
            throw new InputException($"{name} unpacks to more than {maxBytes >> 20} MB.");
        }

        Directory.CreateDirectory(folder);
        files.ForEach(file => Write(file, folder, name));
        return ArchivePaths.RootOf(folder);
    }

    private static T Reading<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (
            fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw CannotUnpack(name, fault.Message);
        }
    }

    private static InputException CannotUnpack(string name, string reason) =>
        new($"{name} cannot be unpacked: {reason}");

    // A zip need not say how its names are encoded. What is not UTF-8 is taken to come from Explorer.
    private static string[] PathsIn(ZipArchive archive, Stream zip)
    {
        string[] paths = [.. archive.Entries.Select(entry => entry.FullName)];
        if (!paths.Any(IsGarbled))
        {
            return paths;
        }

        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage);
        using var again = new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true, codePage);
        return [.. paths.Zip(again.Entries, (path, entry) => IsGarbled(path) ? entry.FullName : path)];

        static bool IsGarbled(string path) => path.Contains('\uFFFD');
    }

    private static PackedFile Check(ZipArchiveEntry entry, string path, string name)
    {
        var parts = ArchivePaths.Split(path)
            ?? throw new InputException($"{name} holds the path '{path}', which leads outside its folder.");
        if (((entry.ExternalAttributes >> 16) & UnixKindMask) is not (0 or UnixFile or UnixFolder))
        {
            throw new InputException(
                $"{name} holds '{path}', which is a link. Only plain files and folders are allowed.");
        }

        return entry.IsEncrypted
            ? throw new InputException($"{name} is protected by a password. Zip it again without one.")
            : new PackedFile(entry, path, parts);
    }

    private static void Write(PackedFile packed, string folder, string name)
    {
        using var content = Reading(name, packed.Entry.Open);
        using var file = Create(packed, folder, name);
        var buffer = new byte[1 << 16];
        for (int read; (read = Reading(name, () => content.Read(buffer))) > 0;)
        {
            // The limit on size rests on the declared lengths.
            if (file.Position + read > packed.Entry.Length)
            {
                throw CannotUnpack(name, $"'{packed.Path}' is longer than it claims.");
            }

            file.Write(buffer, 0, read);
        }

        if (!OperatingSystem.IsWindows() && ((packed.Entry.ExternalAttributes >> 16) & UnixExecutable) != 0)
        {
            var handle = file.SafeFileHandle;
            File.SetUnixFileMode(handle, File.GetUnixFileMode(handle) | (UnixFileMode)UnixExecutable);
        }
    }

    // The ways in which the archive can make this fail are told apart first, so that any other is the disk's.
    private static FileStream Create(PackedFile packed, string folder, string name)
    {
        var path = Path.Combine([folder, .. packed.Parts]);
        var parents = Enumerable.Range(1, packed.Parts.Length - 1).Select(depth => packed.Parts[..depth]);
        if (Path.Exists(path) || parents.Any(parts => File.Exists(Path.Combine([folder, .. parts]))))
        {
            throw CannotUnpack(name, $"'{packed.Path}' clashes with another of its files.");
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            return new FileStream(path, FileMode.CreateNew);
        }
        catch (PathTooLongException)
        {
            throw CannotUnpack(name, $"a path is too long: '{packed.Path}'.");
        }
    }

    private sealed record PackedFile(ZipArchiveEntry Entry, string Path, string[] Parts)
    {
        public bool IsContent => Parts.Length > 0 && Path[^1] is not ('/' or '\\') && !Parts.Any(ArchivePaths.IsLitter);
    }
}

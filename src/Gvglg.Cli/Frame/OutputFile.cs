using System.Text;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary>Writes a file whole or not at all, so that a failure or Ctrl-C never damages what was there.</summary>
internal static class OutputFile
{
    /// <summary>Call before long work: refuses a path that cannot be written, or that is one of the command's input files.</summary>
    public static void Check(string path, params string?[] inputs) => Guard(path, target =>
    {
        foreach (var input in inputs)
        {
            if (File.Exists(input) && IsSame(Resolve(input), target))
            {
                throw new InputException($"{path}: error: this file is also an input, and would be lost");
            }
        }

        if (!IsEmptyOrDevice(target))
        {
            var folder = Path.GetDirectoryName(target)!;
            while (!Path.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
            {
                folder = parent;
            }

            File.Create(AtomicFile.HiddenNameIn(folder), 1, FileOptions.DeleteOnClose).Dispose();
        }
    });

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Creates missing folders.</summary>
    public static void Write(string path, byte[] bytes) => Guard(path, target =>
    {
        if (IsEmptyOrDevice(target))
        {
            File.WriteAllBytes(path, bytes);
        }
        else
        {
            AtomicFile.Write(target, bytes);
        }
    });

    // Windows and macOS ignore case. So may a disk on Linux, whose folder then lists only one of the spellings.
    private static bool IsSame(string one, string other) => one == other
        || (one.Equals(other, StringComparison.OrdinalIgnoreCase) && File.Exists(one) && File.Exists(other)
            && !(OperatingSystem.IsLinux() && IsListed(one) && IsListed(other)));

    private static bool IsListed(string file) => Directory.EnumerateFiles(Path.GetDirectoryName(file)!).Contains(file);

    // A device or pipe, which must not be replaced, has no length; and an empty file has nothing to lose.
    private static bool IsEmptyOrDevice(string target) => new FileInfo(target) is { Exists: true } file && (file.Length == 0 || file.LinkTarget is not null);

    // A link such as /dev/stdout may lead to no file at all, and then stays as it is.
    private static string Resolve(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link && link.ResolveLinkTarget(returnFinalTarget: true) is { Exists: true } target
            ? target.FullName
            : Path.GetFullPath(path);

    private static void Guard(string path, Action<string> act)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"{path}: error: this is a folder; give the name of a file");
        }

        try
        {
            var target = Resolve(path);
            if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
            {
                throw new UnauthorizedAccessException();
            }

            act(target);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = e switch
            {
                UnauthorizedAccessException => "permission denied",
                DirectoryNotFoundException or FileNotFoundException => "its folder cannot be made",
                ArgumentException => "this is no file name",
                _ => e.Message,
            };
            throw new InputException($"{path}: error: cannot write the file: {reason}", e);
        }
    }
}

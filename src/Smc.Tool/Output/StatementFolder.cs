using Smc.Reports;
using Smc.Reports.Letters;

namespace Smc.Tool.Output;

/// <summary>
/// A folder with a page for each person, and a folder within it for the other side. It is written whole or not at all, and
/// replaces only a folder that holds nothing but statements.
/// </summary>
internal static class StatementFolder
{
    private static readonly string[] LeftByFileManagers = [".DS_Store", "Thumbs.db", "desktop.ini"];

    /// <summary>
    /// Refuses, before any time is spent on a solve, a folder that cannot be written or that holds anything else.
    /// </summary>
    public static void Check(string path, IEnumerable<string?> otherOutputs) => Destination.Attempt(path, () =>
    {
        string folder = path.Length > 0 ? Resolve(path) : throw Destination.Refusal(path, "the name is empty");
        bool Holds(string other) => (Path.GetFullPath(other) + Path.DirectorySeparatorChar)
            .StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        string? problem = path == "-" || File.Exists(folder) ? "it is not a folder"
            : !Directory.Exists(Path.GetDirectoryName(folder)) ? "the folder above it does not exist"
            : Holds(".") ? "it would replace the working folder; name a new folder"
            : otherOutputs.OfType<string>().Any(Holds) ? "it is for statements alone, and another output is in it"
            : Directory.Exists(folder) && Stranger(folder) is { } file
                ? $"it holds '{file}', which is not a statement; name a new folder"
            : null;
        string trial = problem is null ? Destination.TemporaryFor(folder) : throw Destination.Refusal(path, problem);
        Directory.CreateDirectory(trial).Delete();
    });

    public static void Write(string path, SolutionReports<string, string> reports) => Destination.Attempt(path, () =>
    {
        // The folder may have gained a file during the search.
        Check(path, []);
        string folder = Resolve(path);
        string temporary = Directory.CreateDirectory(Destination.TemporaryFor(folder)).FullName;

        // Ctrl+C waits for the page in hand, so that nothing is written into a folder that is being removed.
        using CancellationTokenSource interruption = new();
        using IDisposable registration = Terminal.CatchControlC(interruption);
        try
        {
            if (!OperatingSystem.IsWindows() && Directory.Exists(folder))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(folder));
            }

            foreach (Letter<string> letter in reports.LeftLetters.Concat(reports.RightLetters))
            {
                interruption.Token.ThrowIfCancellationRequested();
                Save(letter, temporary);
            }

            Swap(temporary, folder);
        }
        finally
        {
            if (Directory.Exists(temporary))
            {
                Directory.Delete(temporary, recursive: true);
            }
        }
    });

    private static void Save(Letter<string> letter, string folder)
    {
        string path = Path.Combine(folder, letter.RelativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);

        // A file system that takes two names for one must fail the folder, and not give one person another's page.
        using FileStream file = new(path, FileMode.CreateNew);
        letter.WriteTo(file);
    }

    private static void Swap(string fresh, string folder)
    {
        if (!Directory.Exists(folder))
        {
            Directory.Move(fresh, folder);
            return;
        }

        string old = Destination.TemporaryFor(folder);
        Directory.Move(folder, old);
        try
        {
            Directory.Move(fresh, folder);
        }
        catch (IOException)
        {
            Directory.Move(old, folder);
            throw;
        }

        Directory.Delete(old, recursive: true);
    }

    /// <summary>The first thing in a folder that smc did not put there.</summary>
    private static string? Stranger(string folder) => new DirectoryInfo(folder)
        .EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
        .Where(entry => entry.LinkTarget is not null
            || (entry is FileInfo file && !LeftByFileManagers.Contains(file.Name) && !IsStatement(file)))
        .Select(entry => Path.GetRelativePath(folder, entry.FullName))
        .FirstOrDefault();

    private static bool IsStatement(FileInfo file)
    {
        if (file.Length < LetterWriter.Opening.Length)
        {
            return false;
        }

        using StreamReader reader = file.OpenText();
        char[] start = new char[LetterWriter.Opening.Length];
        return reader.ReadBlock(start) == start.Length && start.AsSpan().SequenceEqual(LetterWriter.Opening);
    }

    private static string Resolve(string path) => Destination.Resolve(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
}

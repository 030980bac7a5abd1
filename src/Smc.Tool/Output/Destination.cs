using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Tool.Output;

/// <summary>Writes a result to standard output, or to a file that is replaced whole or not at all.</summary>
internal static class Destination
{
    /// <summary>
    /// Refuses, before any time is spent on a solve, an output that cannot be written or that would destroy an input.
    /// </summary>
    /// <param name="outputs">The paths that will be written.</param>
    /// <param name="inputs">The paths that are read.</param>
    /// <param name="workbook">The one of the outputs that is a workbook, if any.</param>
    public static void Check(string?[] outputs, string[] inputs, string? workbook = null)
    {
        StringComparer comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        HashSet<string> taken = new(inputs.Where(File.Exists).Select(Resolve), comparer);
        foreach (string path in outputs.OfType<string>().Where(path => path != "-" && !IsDevice(path)))
        {
            string? problem = path.Length == 0 ? "the name is empty"
                : Directory.Exists(path) ? "it is a folder"
                : !taken.Add(Resolve(path)) ? "the command also reads or writes that file"
                : new FileInfo(path) is { Exists: true, IsReadOnly: true } ? "it is read-only"
                : !Directory.Exists(Path.GetDirectoryName(Resolve(path))) ? "its folder does not exist"
                : path != workbook && IsWorkbook(path) ? "this is text, and only the --output of solve can be a workbook"
                : null;
            if (problem is not null)
            {
                throw Refusal(path, problem);
            }

            Attempt(path, () => File.Create(TemporaryFor(Resolve(path)), 1, FileOptions.DeleteOnClose).Dispose());
        }
    }

    /// <summary>
    /// Writes to the file at <paramref name="path"/>, or to <paramref name="standardOutput"/> if that is null or <c>-</c>.
    /// </summary>
    public static void Write(string? path, TextWriter standardOutput, Action<TextWriter> write)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            write(standardOutput);
            standardOutput.Flush();
            return;
        }

        WriteBytes(path, stream =>
        {
            using StreamWriter writer = new(stream, bufferSize: 1 << 16, leaveOpen: true);
            write(writer);
        });
    }

    public static void WriteBytes(string path, Action<Stream> write)
    {
        Attempt(path, () =>
        {
            // Renaming over a device or a named pipe would replace it with an ordinary file.
            using (FileStream? existing =
                File.Exists(path) ? new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null)
            {
                if (existing is not null && (IsDevice(path) || !existing.CanSeek))
                {
                    write(existing);
                    return;
                }
            }

            Replace(Resolve(path), write);
        });
    }

    private static void Replace(string path, Action<Stream> write)
    {
        string temporary = TemporaryFor(path);
        using PosixSignalRegistration cleanUp = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(temporary));
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static void Attempt(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, exception.Message.TrimEnd('.'));
        }
    }

    public static UsageException Refusal(string path, string problem) =>
        new($"Cannot write '{UserText.Printable(path)}': {problem}.");

    private static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>The file that a path names in the end, so that a link is written through and not replaced.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);

    public static string TemporaryFor(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".smc-{Path.GetRandomFileName()}");
}

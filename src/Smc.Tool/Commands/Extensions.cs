using Smc.Core;
using Smc.Reports.Formats;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary>Warns when a file's extension promises something other than what is written to it.</summary>
internal static class Extensions
{
    private static readonly string[] Known =
        [".html", ".htm", ".pdf", ".doc", ".docx", ".odt", ".xls", ".xlsm", ".ods", ".png", ".xml", ".json", ".csv"];

    public static void WarnOfOutput(Terminal terminal, string? path, Format format, string advice = "")
    {
        string content = format switch
        {
            Format.Table => "plain text",
            Format.Xlsx => "an .xlsx workbook",
            _ => format.ToString().ToUpperInvariant(),
        };
        Warn(terminal, "--output", path, content, advice, $".{Words.Of(format)}");
    }

    public static void WarnOfPage(Terminal terminal, string flag, string? path) =>
        Warn(terminal, flag, path, "HTML", "End the name in .html; a browser can then print it, also to PDF.", ".html", ".htm");

    private static void Warn(Terminal terminal, string flag, string? path, string content, string advice, params string[] fitting)
    {
        string extension = Path.GetExtension(path ?? "").ToLowerInvariant();
        if (Known.Contains(extension) && !fitting.Contains(extension))
        {
            string file = UserText.Quote(Path.GetFileName(path!));
            terminal.Warn($"{flag} writes {content} to {file}, despite its extension. {advice}".TrimEnd());
        }
    }
}

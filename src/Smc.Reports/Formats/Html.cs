using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Smc.Core;

namespace Smc.Reports.Formats;

/// <summary>The only ways by which text and numbers enter the page.</summary>
internal static partial class Html
{
    private static readonly ConcurrentDictionary<string, string> Resources = [];

    /// <summary>Text for an element or a quoted attribute.</summary>
    public static string Text(string text) => WebUtility.HtmlEncode(UserText.Printable(text));

    /// <summary>A name, isolated so that a right-to-left one does not reorder the text around it.</summary>
    public static string Name(string name) => $"<bdi>{Text(name)}</bdi>";

    /// <summary>A paragraph of ours, in which a flag such as <c>--seats worst</c> is not broken across lines.</summary>
    public static string Prose(string text) => Flag().Replace(Text(text), "<code>$0</code>");

    /// <summary>A bar whose length is a share of its container's.</summary>
    public static string Bar(string kind, Rational value, Rational most) =>
        $"""<i class="{kind}" style="width:{Number(most.IsZero ? 0 : 100 * (value / most).ToDouble())}%"></i>""";

    /// <summary>
    /// A style sheet or a script of ours. A browser hashes a script after it has made every line ending a line feed.
    /// </summary>
    public static string Resource(string name) => Resources.GetOrAdd(name, _ =>
    {
        using StreamReader reader = new(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    });

    /// <summary>A length for SVG or CSS.</summary>
    public static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<![\w-])--((seats|method|goals) [a-z-]+|[a-z][a-z-]+( ([\d.]*\d|left|right|both|even|N|FILE)\b)?)")]
    private static partial Regex Flag();
}

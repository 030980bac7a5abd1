using System.Text;

namespace Smc.Core;

/// <summary>Joins letters and their accents (Unicode's form C), which some systems save apart.</summary>
internal static class Composition
{
    private static readonly bool PlatformCanNormalise = "e\u0301".Normalize().Length == 1;

    // For each accent, every letter that takes it followed by the two as one.
    private static readonly Dictionary<char, string> Latin = new()
    {
        ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuù",
        ['\u0301'] = "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź",
        ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
        ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
        ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
        ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭ",
        ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
        ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸ",
        ['\u030A'] = "AÅaåUŮuů",
        ['\u030B'] = "OŐoőUŰuű",
        ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        ['\u0326'] = "SȘsșTȚtț",
        ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
    };

    public static string Of(string text)
    {
        try
        {
            return PlatformCanNormalise ? text.Normalize() : OfLatin(text);
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair or a non-character has no normal form.
            return text;
        }
    }

    /// <summary>The common European letters alone, for invariant globalization, in which .NET leaves text as it is.</summary>
    public static string OfLatin(string text)
    {
        StringBuilder result = new(text.Length);
        foreach (char character in text)
        {
            if (result.Length > 0 && Latin.TryGetValue(character, out string? letters)
                && letters.IndexOf(result[^1]) is int index && index % 2 == 0)
            {
                result[^1] = letters[index + 1];
            }
            else
            {
                result.Append(character);
            }
        }

        return result.ToString();
    }
}

//! Which lines make a verse.

use pingala::verse::{Scan, passages};

use crate::{CLOUD, RAGHU, filled, summary, verses};

fn scans(file: &str) -> Vec<(usize, Scan)> {
    let verses = passages(file.as_bytes(), None).map(Result::unwrap).filter(|p| !p.is_title);
    verses.map(|passage| (passage.line, passage.scan.unwrap())).collect()
}

/// Dresses a verse's line, given the verse's number, the line's, and how many are left.
type Layout = fn(&str, usize, usize, usize) -> String;

const LAYOUTS: [Layout; 10] = [
    |line, _, _, _| format!("{line}\n"),
    |line, _, _, _| format!("{line} ।\n"),
    |line, _, _, _| format!("{line} ||\n"),
    |line, _, _, left| format!("{line}{}", if left > 0 { " | " } else { "\n" }),
    |line, verse, i, _| format!("{line} || {verse}.{i} ||\n"),
    |line, verse, i, _| format!("{}. {line}\n", 4 * verse + i),
    |line, verse, i, _| format!("{line} Ab_1.{verse}{} [=Cd_2,{verse}]\n", ["a", "b", "c", "d"][i]),
    |line, verse, i, left| {
        format!("\t{line} {} ({verse}.{i})\n", if left > 0 { "/" } else { "//" })
    },
    |line, verse, _, left| match left {
        0 => format!("{line} ॥ {verse} ॥\n\n"),
        _ => format!("{line}\n\n"),
    },
    |line, verse, _, left| match left {
        0 => format!("{line} || {verse} || iti vacanāt smṛtau, but compare Manusmṛti 2.{verse}\n"),
        _ => format!("{line} |\n"),
    },
];

#[test]
fn in_any_layout_no_verse_is_cut_or_run_together() {
    let misprinted = RAGHU.map(|half| half.replace("vande", "vade"));
    let misprinted = misprinted.each_ref().map(String::as_str);
    let poems: [(&[&str], _, _); 3] =
        [(&RAGHU, "anuṣṭubh", 0), (&CLOUD, "mandākrāntā", 0), (&misprinted, "anuṣṭubh", 1)];
    // In this order every three poems follow one another once: a de Bruijn sequence.
    let order = "00010020110120210221112122200".bytes().map(|digit| usize::from(digit - b'0'));
    for layout in LAYOUTS {
        let (mut file, mut expected) = (String::new(), Vec::new());
        for (verse, poem) in (1..).zip(order.clone()) {
            let (lines, name, faults) = poems[poem];
            expected.push((file.lines().count() + 1, name, faults, 4));
            for (i, line) in lines.iter().enumerate() {
                file += &layout(line, verse, i, lines.len() - i - 1);
            }
        }
        let found = scans(&file).into_iter().map(|(line, scan)| {
            let metre = scan.metre.unwrap_or_else(|| panic!("line {line} of\n{file}"));
            (line, metre.name, metre.faults.len(), scan.padas.len())
        });
        assert_eq!(found.collect::<Vec<_>>(), expected, "{file}");
    }
}

#[test]
fn a_line_that_scans_is_no_heading() {
    for (template, expected) in [
        ("{a}\n{1}\n{2} |\n{3}\n{4} || 1 ||", "1:none 2:mandākrāntā"),
        ("{1}\n{a} |\n{b} || 1 ||", "1:none 2:anuṣṭubh"),
        ("dharmakṣetre kurukṣetre\n{a} |\n{b} ||", "1:none 2:anuṣṭubh"),
        ("{a} || 1 ||\n{a} |\n{b} || 2 ||", "1:none 2:anuṣṭubh"),
        ("vāgarthāv iva saṃpṛktau vāgarthapratipataye\n{b}\n{a}\n{b}", "1:none 3:anuṣṭubh"),
        ("{a} |\n\n{b}", "1:anuṣṭubh"),
    ] {
        assert_eq!(summary(filled(template).as_bytes()), expected, "{template}");
    }
}

#[test]
fn halves_in_paragraphs_of_their_own_are_scanned_whatever_their_marks() {
    for (first, second) in [("", ""), (" |", ""), (" |", " |"), (" |", " ||"), (" ||", " ||")] {
        let found = scans(&filled(&format!("{{a}}{first}\n\n{{b}}{second}")));
        let padas: usize = found.iter().map(|(_, scan)| scan.padas.len()).sum();
        let is_sloka = |scan: &Scan| {
            scan.metre.as_ref().is_some_and(|metre| metre.name == "anuṣṭubh" && metre.is_exact())
        };
        assert!(padas == 4 && found.iter().all(|(_, scan)| is_sloka(scan)), "{first}{second}");
    }
}

#[test]
fn an_unreadable_half_does_not_put_later_verses_out_of_step() {
    let file = filled("{a}\n{b}\n{a}qäq\n{b}\n{a}\n{b}\n{a}\n{b}");
    let lines =
        passages(file.as_bytes(), None).map(Result::unwrap).map(|p| (p.line, p.scan.is_ok()));
    assert_eq!(lines.collect::<Vec<_>>(), [(1, true), (3, false), (5, true), (7, true)]);
}

#[test]
fn what_follows_a_number_is_a_remark_on_its_own_verse() {
    for remark in
        ["(Raghu)", "iti kālidāsaḥ prāha", "iti kaviḥ ||", "see the commentary", "% checked"]
    {
        let found =
            scans(&filled(&format!("{{a}} |\n{{b}} || 1 || {remark}\n{{a}} |\n{{b}} || 2 ||")));
        let found: Vec<_> =
            found.iter().map(|(line, scan)| (*line, scan.skipped.concat())).collect();
        assert_eq!(found, [(1, remark.into()), (3, String::new())]);
    }
    assert_eq!(
        verses(&filled("{a} | {b} || 1 || {1}\n{2} | {3}\n{4} || 2 ||")),
        "1:anuṣṭubh 1:mandākrāntā"
    );
}

#[test]
fn a_preamble_a_translation_and_a_colophon_are_not_verse() {
    let file = filled(
        "Kalidasa: Raghuvamsa (1. Dilipa, 2. Nandini, 3. Raghu, 4. Digvijaya)\n\n\
         Typed by a reader of the poem\nwww.example.org/texts_1/raghu\n\n\
         retroflex s ṣ\n\nprathamaḥ sargaḥ\n\n\
         {a} /\n{b} // R_1.1\n1.1 I bow (before speaking) to the parents of all.\n\
         sūta uvāca\n{a} /\n{b} // R_1.2\n\n\
         iti raghuvaṃśe mahākāvye vasiṣṭhāśramābhigamano nāma prathamaḥ sargaḥ || 1 ||",
    );
    assert_eq!(verses(&file), "10:anuṣṭubh 13:anuṣṭubh");
}

#[test]
fn a_verse_is_handed_on_before_the_file_ends() {
    for ending in [" || 1 ||\n", "\n\n"] {
        let verse = filled("{a} |\n{b}") + ending;
        let failing = std::io::Read::chain(verse.as_bytes(), Unread);
        assert!(passages(failing, None).next().unwrap().unwrap().scan.is_ok());
    }
}

struct Unread;

impl std::io::Read for Unread {
    fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
        panic!("the file was read too far")
    }
}

#[test]
fn a_tag_after_the_marks_is_not_verse() {
    for file in
        ["{a} |\n{b} || iti ||", "{a} |\n{b} || iv ||", "{a} / (1.1) Par.?\n{b} // (1.2) Par.?"]
    {
        assert_eq!(summary(filled(file).as_bytes()), "1:anuṣṭubh", "{file}");
    }
}

#[test]
fn the_last_line_of_wrapped_prose_is_not_a_pada() {
    let prose = "ataḥ na aprakṛtaprakriyeti || ekasyāpi samyaganuṣṭhānāt katham ubhayoḥ phalaṃ\n\
        vindate iti ucyate";
    assert!(scans(prose).iter().all(|(_, scan)| scan.metre.is_none()));
}

#[test]
fn a_variant_in_the_margin_and_a_blessing_are_set_aside() {
    let mantra = "tat savitur vareṇyaṃ bhargo devasya dhīmahi | dhiyo yo naḥ pracodayāt ||";
    for (file, name, skipped) in [
        (filled("{a} |  saṃyuktau\n{b} || 1||"), "anuṣṭubh", "saṃyuktau"),
        (format!("{} || 1||", crate::SLOKA.replace('।', "। var रणे")), "anuṣṭubh", "var रणे"),
        (crate::SLOKA.replace('।', "Var रणे ।"), "anuṣṭubh", "Var रणे ।"),
        (crate::SLOKA.replace('।', "।\nvariation रणे"), "anuṣṭubh", "variation रणे"),
        (filled("tathā coktam- {a} |\n{b} ||"), "anuṣṭubh", "tathā coktam-"),
        (filled("<lg><l>yataḥ</l><l>{1} {2} |</l><l>{3} {4} ||</l></lg>"), "mandākrāntā", "yataḥ"),
        (
            filled("{a} |\n{b} ||").replace("vande", "vande (v.l. naumi)"),
            "anuṣṭubh",
            "(v.l. naumi)",
        ),
        (format!("oṃ bhūr bhuvaḥ svaḥ\n{mantra}"), "gāyatrī", "oṃ bhūr bhuvaḥ svaḥ"),
        (format!("oṃ bhūrbhuvassuvaḥ {mantra}"), "gāyatrī", "oṃ bhūrbhuvassuvaḥ"),
    ] {
        let [(_, scan)] = &scans(&file)[..] else { panic!("{file}") };
        let metre = scan.metre.as_ref().filter(|metre| metre.is_exact());
        assert_eq!(metre.map(|metre| metre.name), Some(name), "{file}");
        assert_eq!(scan.skipped, [skipped]);
    }
    // What follows an editor's word is still scanned, if the verse needs it.
    assert_eq!(scans(&format!("Verse {}", crate::SLOKA))[0].1.padas.len(), 4);
    // A second half is no variant, though the first halves would scan without it.
    for count in [2, 3] {
        assert_eq!(scans(&filled("{a} | {b}\n").repeat(count)).len(), count);
    }
}

#[test]
fn the_metre_overrules_marks_that_mislead() {
    for (template, expected) in [
        ("{a}। {b}।।\n{a}। {b}। {a}। {b}।।", "1:anuṣṭubh 2:anuṣṭubh 2:anuṣṭubh"),
        (
            "{a} / (5.1)\n{b} // (5.2)\n{a} / (6.1)\n{1} // (6.2)\n{2} / (7.1)\n{3} // (7.2)\n\
             {4} / (8.1)\n{b} // (8.2)",
            "1:anuṣṭubh 3:none 4:mandākrāntā 8:none",
        ),
        (
            "<html><pre>{a}.\n{b}.. 1-2-3 <i>(98)</i>\nsūta uvāca. 1-2-4x <i>(80)</i>\n{a}.\n{b}.. 1-2-4",
            "1:anuṣṭubh 3:anuṣṭubh",
        ),
    ] {
        assert_eq!(verses(&filled(template)), expected, "{template}");
    }
}

#[test]
fn bare_lines_keep_in_step_after_any_number_of_headings() {
    // Headings as long as a pāda are not the ruin of a first half.
    let padas = crate::SLOKA.replace(" ।", "").replace("त्रे स", "त्रे\nस").replace("श्चैव ", "श्चैव\n");
    let file = format!("{padas}\nइति प्रथमोऽध्यायः\nअथ द्वितीयोऽध्यायः\n{padas}");
    assert_eq!(verses(&file), "1:anuṣṭubh 5:anuṣṭubh");
    for headings in 1..=4 {
        let verses = filled("{a}\n{b}\n");
        let file = verses.clone()
            + &"iti śrīmahākavikālidāsaviracite raghuvaṃśe prathamaḥ sargaḥ\n".repeat(headings)
            + &verses.repeat(120);
        let opens = |scan: &Scan| scan.padas[0].syllables()[0] == "vā";
        let found =
            scans(&file).into_iter().filter(|(_, scan)| scan.metre.is_some() && opens(scan));
        assert_eq!(found.count(), 121, "{headings}");
    }
}

#[test]
fn uneven_padas_make_a_verse_though_each_has_a_paragraph() {
    let arya = "ajñaḥ sukham ārādhyaḥ\n\nsukhataram ārādhyate viśeṣajñaḥ\n\n\
        jñānalavadurvidagdhaṃ\n\nbrahmāpi naraṃ na rañjayati\n\n";
    assert_eq!(verses(&arya.repeat(3)), "1:āryā 9:āryā 17:āryā");
}

#[test]
fn brackets_in_a_heading_count_once_towards_its_length() {
    let file = filled("rājā paśyati tāvat | (vilokya sasmitam idam āha) api ca\n{a} |\n{b} ||");
    assert_eq!(summary(file.as_bytes()), "1:anuṣṭubh");
}

#[test]
fn two_short_verses_are_not_one_long_one() {
    // Two pramāṇikās have the very weights of one pañcacāmara.
    let short = "tataḥ sadāśivaḥ svayaṃ dvijaṃ nihantum āgatam ||\n\
        nihantum antakaṃ smayan smarāriyajñahā haraḥ || 2 ||\n\n";
    let file = format!("atha dvitīyaḥ sargaḥ\n\n{short}{short}");
    assert_eq!(verses(&file), "3:pramāṇikā 6:pramāṇikā");
    // Nor are four verses the pādas of one, though they alternate.
    let four = filled("{a} {b}\n{b} {a}\n").repeat(2);
    assert_eq!(verses(&four), "1:anuṣṭubh 2:anuṣṭubh 3:anuṣṭubh 4:anuṣṭubh");
}

#[test]
fn a_faulty_half_alone_does_not_put_bare_lines_out_of_step() {
    let half = RAGHU[0].replace("iva", "iva ca");
    let file = filled(&format!("{{a}}\n{{b}}\n{half}\nśrīśuka uvāca\n{{a}}\n{{b}}\n{{a}}\n{{b}}"));
    let found = scans(&file).into_iter().map(|(_, scan)| {
        let metre = scan.metre.unwrap();
        (metre.name, scan.padas.len(), metre.faults.len())
    });
    let expected =
        [(4, 0), (2, 1), (4, 0), (4, 0)].map(|(padas, faults)| ("anuṣṭubh", padas, faults));
    assert_eq!(found.collect::<Vec<_>>(), expected);
}

/// The line that each verse begins on, its pādas and its faults. In the template,
/// `{y}` is the śloka's second half with a syllable lost.
fn grouping(template: &str) -> Vec<(usize, usize, usize)> {
    let file = filled(&template.replace("{y}", &RAGHU[1].replace("van", "")));
    let named =
        |(line, scan): (usize, Scan)| Some((line, scan.padas.len(), scan.metre?.faults.len()));
    scans(&file).into_iter().filter_map(named).collect()
}

#[test]
fn a_closing_half_does_not_take_the_first_half_of_the_next_verse() {
    assert_eq!(grouping("{b} || 1 ||\n\n{a} |"), [(1, 2, 0), (3, 2, 0)]);
    // Not even to make a sound verse, where the next one is misprinted.
    assert_eq!(grouping("{b} || 1 ||\n{a} |\n{y} ||"), [(1, 2, 0), (2, 4, 1)]);
}

#[test]
fn a_number_parts_a_verse_from_a_half() {
    assert_eq!(grouping("{b} || 1 ||\n{a} |\n{b} || 2 ||"), [(1, 2, 0), (2, 4, 0)]);
    assert_eq!(grouping("{b} || 1 ||\n{a} |\n{b} ||"), [(1, 2, 0), (2, 4, 0)]);
    assert_eq!(grouping("{a} |\n{y} | 1\n{a} ||"), [(1, 4, 1), (3, 2, 0)]);
}

#[test]
fn three_halves_with_one_number_are_one_verse_wherever_they_stand() {
    let (long, short) = ("{a} |\n{b} |\n{a} || 1 ||\n", "{a} |\n{b} || 2 ||\n");
    assert_eq!(grouping(long), [(1, 6, 0)]);
    assert_eq!(grouping(&[long, short].concat()), [(1, 6, 0), (4, 4, 0)]);
    assert_eq!(grouping(&[short, long].concat()), [(1, 4, 0), (3, 6, 0)]);
}

#[test]
fn a_variant_in_brackets_is_not_part_of_the_next_verse() {
    let file = "{a} |\n{b} || 1 ||\n({b})\n{a} |\n{y} || 2 ||";
    assert_eq!(grouping(file), [(1, 4, 0), (3, 2, 0), (4, 4, 1)]);
}

#[test]
fn a_half_does_not_take_the_first_line_of_the_next_paragraph() {
    let file =
        "{b} ||\n\n{b} ||\natra kaviḥ svābhīṣṭadevatāṃ namaskaroti | ekaśeṣo 'yam ity arthaḥ |";
    assert_eq!(grouping(file), [(1, 2, 0), (3, 2, 0)]);
}

#[test]
fn a_heading_does_not_make_up_for_a_syllable_that_a_loose_metre_has_lost() {
    let verse = "na jāyate mrite vā kadācin nāyaṃ bhūtvā bhavitā vā na bhūyaḥ |\n\
        ajo nityaḥ śāśvato 'yaṃ purāṇo na hanyate hanyamāne śarīre ||";
    for heading in ["Uv16:1", "sargaḥ 2"] {
        assert_eq!(grouping(&format!("{heading}\n\n{verse}")), [(3, 4, 1)], "{heading}");
    }
}

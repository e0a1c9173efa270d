/**
 * What the ad platforms call the columns that say whose figures a row has, in English, German,
 * French, Spanish, Portuguese, Italian and Dutch. Fillers such as "de" and "total" are left out.
 */
import { keysOf } from './heading';

export const CHANNELS = keysOf(
  'platform, platform id, platform name, channel, channel name, media channel, plattform, ' +
    'kanal, plateforme, canal, plataforma, piattaforma, canale, kanaal',
);

export const CAMPAIGNS = keysOf(
  'campaign, campaign name, kampagne, campagne, campaña, campanha, campagna, campaigns, ' +
    'kampagnen, campagnes, campañas, campanhas, kampagnenname, name kampagne, nom campagne, ' +
    'nombre campaña, nome campanha, nome campagna, campagnenaam, naam campagne',
);

/** What can be bid on, the widest first. */
export const ENTITIES = [
  ...CHANNELS,
  ...CAMPAIGNS,
  ...keysOf(
    'simulated entity name, ad group, ad group name, ad set, ad set name, anzeigengruppe, ' +
      'anzeigengruppenname, name anzeigengruppe, groupe annonces, nom groupe annonces, ' +
      'nom ensemble publicités, grupo anuncios, nombre grupo anuncios, nombre conjunto anuncios, ' +
      'nome grupo anúncios, nome conjunto anúncios, gruppo annunci, nome gruppo annunci, ' +
      'nome gruppo inserzioni, advertentiegroep, naam advertentiegroep, naam advertentieset, ' +
      'advertentiesetnaam, keyword, keyword text, search keyword, ' +
      'ad group criterion keyword text, mot clé, palabra clave, palavra chave, parola chiave, ' +
      'zoekwoord',
  ),
];

export const CAMPAIGN_IDS = keysOf(
  'campaign id, kampagnen id, id campagne, id campaña, id campanha, identificação campanha, ' +
    'id campagna, campagne id',
);

/** The entities' ids, which name the platform only where nothing else does. */
export const ENTITY_IDS = [
  ...CAMPAIGN_IDS,
  ...keysOf('channel id, ad group id, ad set id, keyword id, simulated entity id'),
];

export const ACCOUNTS = keysOf(
  'account, account name, account id, customer id, customer name, konto, compte, cuenta, ' +
    'conta',
);

export const VAGUE_NAMES = keysOf('network, publisher, source, media, medium, placement, name, id');

/** One of a later group names the platform only if the earlier have none. */
export const PLATFORMS = [
  ENTITIES,
  ENTITY_IDS,
  VAGUE_NAMES,
  keysOf('channels, media name, ad name, search term, customer search term, targeting'),
];

/** What splits a platform's traffic into parts. */
export const SEGMENTS = [
  ...keysOf(
    'device, devices, device type, device class, device os, device platform, ' +
      'impression device, operating system, gerät, gerätetyp, appareil, type appareil, ' +
      'dispositivo, tipo dispositivo, apparaat, apparaattype',
  ),
  ...keysOf(
    'region, geo, geography, country, country or region, country region, country territory, ' +
      'country code, market, location, matched location, city, dma, dma region, metro area, ' +
      'storefront, marketplace, land, standort, stadt, pays, zone géographique, ville, país, ' +
      'ubicación, ciudad, região, localização, cidade, paese, regione, località, città, regio, ' +
      'locatie, stad',
  ),
  ...keysOf(
    'network, network with search partners, ad network type, ad distribution, publisher, ' +
      'publisher platform, top vs other, netzwerk, werbenetzwerk, réseau, red, rede, rete, ' +
      'netwerk',
  ),
  ...keysOf(
    'placement, placements, placement type, platform position, platzierung, emplacement, ' +
      'posicionamento, posizionamento, plaatsing',
  ),
  ...keysOf(
    'match type, keyword match type, search keyword match type, bid match type, ' +
      'delivered match type, ad group criterion keyword match type, keyword option, ' +
      'übereinstimmungstyp, type correspondance, tipo concordancia, concordancia, ' +
      'tipo correspondência, tipo corrispondenza, zoektype',
  ),
  ...keysOf(
    'age, age range, age group, gender, audience, audience segment, segment, language, alter, ' +
      'geschlecht, zielgruppe, tranche âge, sexe, genre, edad, sexo, género, idade, ' +
      'faixa etária, età, genere, sesso, leeftijd, geslacht, doelgroep',
  ),
  ...keysOf(
    'hour, hour day, time day, day week, stunde, tageszeit, wochentag, heure, jour semaine, ' +
      'hora, hora día, día semana, ora, giorno settimana, uur, dag week',
  ),
  ...keysOf(
    'ad, ad name, ad id, creative, creative name, asset group, anzeigenname, name anzeige, ' +
      'nom publicité, nombre anuncio, nome anúncio, nome inserzione, advertentienaam, ' +
      'naam advertentie',
  ),
  ...keysOf(
    'search term, customer search term, search query, targeting, suchbegriff, terme recherche, ' +
      'término búsqueda, termo pesquisa, termine ricerca, zoekterm, product, advertised sku, ' +
      'advertised asin',
  ),
  ...ACCOUNTS,
];

/** Segments whose columns, if they hold numbers, are more likely sizes. */
export const SIZES = keysOf('audience, zielgruppe, doelgroep, market, network, ad');

/** Marks a column that says when a row was written, and not what time it covers. */
export const STAMP = /updated|modified|created|exported|fetched|generated/;

/** The columns of a history, by the time that a row covers. */
export const PERIODS = {
  day: keysOf(
    'date, day, by day, time period, gregorian date, stat time day, report date, tag, datum, ' +
      'jour, día, fecha, data, giorno, dag, date start, reporting starts, start date utc, ' +
      'berichtsbeginn, berichtsstart, début rapports, inicio informe, início relatórios, ' +
      'inizio report, start rapportage, period, zeitraum, période, período, periode',
  ),
  week: keysOf(
    'week, by week, week start, week starting, week ending, week commencing, week number, ' +
      'calendar week, woche, kalenderwoche, kw, semaine, semana, settimana',
  ),
  month: keysOf('month, by month, year month, monat, mois, mes, mese, maand'),
  quarter: keysOf('quarter, quartal, trimestre, kwartaal'),
  year: keysOf('year, jahr, année, año, anno, jaar'),
};

/** Columns that describe a level, and do not say whose it is. */
export const REMARKS = keysOf(
  'note, notes, comment, comments, remark, remarks, description, label, scenario, level, ' +
    'level name, spend level, bid level, budget level, tier, step, point, option, notiz, ' +
    'anmerkung, kommentar, bemerkung, szenario, stufe, remarque, commentaire, niveau, nota, ' +
    'notas, comentario, escenario, nivel, observação, cenário, commento, livello, opmerking',
);

export const CURRENCIES = keysOf(
  'currency, currency code, account currency, customer currency code, währung, währungscode, ' +
    'devise, code devise, moneda, código moneda, divisa, moeda, código moeda, valuta, ' +
    'codice valuta, valutacode',
);

/** Says what Meta's or TikTok's results are a count of. */
export const RESULT_KINDS = keysOf(
  'result indicator, result type, ergebnisindikator, ergebnistyp, indicateur résultats, ' +
    'type résultat, indicador resultado, indicador resultados, tipo resultado, ' +
    'indicatore risultato, indicatore risultati, tipo risultato, resultaatindicator, ' +
    'resultaattype',
);

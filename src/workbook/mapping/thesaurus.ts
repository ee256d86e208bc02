/**
 * Words that planners use for one thing, with the commonest in other European languages. They belong to no model: a
 * field is found through the words of its own name and synonyms. The first word of a line names its meaning.
 */
export const MEANINGS = [
  "cost price charge fee tariff expense spend preis kosten prix cout frais precio coste costo prijs pauschale gebuhr tarif tarifa forfait prezzo preco custo pris kostnad cena koszt surcharge rent admin overhead spese cogs gastos",
  "fee charge surcharge pauschale gebuhr forfait",
  "value worth wert valeur valor waarde valore montant importe basket spend",
  "supplier vendor seller source provider mill farm grower merchant distributor lieferant fournisseur proveedor leverancier dealer wholesaler stockist importer maker fornitore fornecedor leverantor dostawca",
  "item product part sku article material ingredient component goods commodity grade artikel produkt produit producto articulo matiere ware rohstoff prodotto articolo produto grondstof insumo",
  "site location branch shop store outlet warehouse depot facility dc hub standort filiale magasin tienda centre center centro sede vestiging agence sucursal",
  "plant factory works mill manufacturer werk usine planta fabrica stabilimento fabriek",
  "retailer customer client market account kunde cliente klant buyer abnehmer",
  "period week wk month day date commencing beginning bucket woche kw monat datum termin semaine mois semana mes fecha periode periodo settimana mese data maand vecka",
  "demand need needed required requirement wanted ordered usage use consumption forecast sale sold offtake calloff bedarf absatz verbrauch besoin demande vente demanda venta vraag issue draw pull consommation consumo prevision prognose planmenge verbruik behoefte afzet fabbisogno domanda vendite necesidad",
  "quantity qty amount volume count menge quantite cantidad aantal qte anzahl stuckzahl quantita quantidade hoeveelheid antal",
  "capacity maximum max limit available availability allocation cap most ceiling hold kapazitat capacite capacidad capacita capacidade capaciteit quota allowance kontingent maximo massimo can",
  "minimum min least smallest floor mindest minimo mini minima minimale minimal lowest",
  "order po purchase drop bestellung bestellungen bestell commande pedido ordering ordine ordini bestelling encomenda auftrag lot topup replenishment refill restock reorder afname abnahme",
  "trip delivery freight transport transportation haulage carriage shipping shipment drop journey round fracht lieferung livraison envio entrega run van postage courier cartage dispatch despatch drayage versand liefer anlieferung tour fahrt anfahrt port porte portes flete transporte trasporto consegna spedizione frete vracht levering bezorg frakt verzend",
  "truck lorry tanker van vehicle trailer wagon trolley tugger lkw camion",
  "load payload truckload ladung carga carry",
  "holding carrying storage keeping warehousing racking lager lagerung stockage almacenaje hold held carry stockholding possession almacenamiento mantenimiento opslag giacenza mantenimento armazenagem",
  "stock stk inventory hand soh qoh balance bestand existencia inventario voorraad counted stocktake lineside yard cupboard fridge freezer cellar stockroom storeroom lagerbestand inventur giacenza scorta scorte estoque magazzino unrestricted",
  "opening initial starting start current now today anfang actuel aktuell inicial iniziale attuale huidige begin actuales",
  "closing ending final end target",
  "safety buffer reserve sicherheit securite seguridad veiligheid sicurezza seguranca cushion",
  "setup changeover change washdown cleandown makeready rust umrust reglage cip cleaning cleanout clean purge switch switchover retool wechsel changement nettoyage cambio limpieza omstel attrezzaggio lancement lanzamiento",
  "production run output throughput line making machine leistung produktion produccion produzione productie fabrication",
  "rate speed cadence velocidad velocita snelheid geschwindigkeit taux tasa satz",
  "time duration zeit dauer temps tiempo tijd tempo duree",
  "lead notice leadtime lieferzeit delai plazo levertijd turnaround wait wiederbeschaffung prazo ledtid",
  "life keep last haltbarkeit haltbar houdbaarheid conservation vida durata",
  "expiry expire expiration waste disposal spoilage bbe mhd exp bbd dlc dluo ddm peremption caducidad vencimiento verfall ablauf scadenza validade tht",
  "container bin box tote kanban carton crate tray kit behalter bac klt stillage contenedor caja",
  "multiple increment step pack sack bag drum carton gebinde spq vpe ve case colisage conditionnement multiplo verpakking confezione rounding outer",
  "batch lot lote lotto partij",
  "fixed standing overhead rent fix fixe fijo fija fisso fissi vaste lease",
  "capital cash money finance interest wacc zins",
  "supplied replenished served fed sourced parent beliefert feed supplie delivered abastecido approvisionne livre rifornito bevoorraad",
  "from origin von de desde depart origen origine partenza",
  "to destination nach arrivee destino destinazione naar ziel",
  "unit piece pc pcs each ea stuck",
  "working operating shift open running run staffed manned betrieb arbeit ouverture",
  "shortage stockout lost penalty fehlmenge rupture rotura",
  "defect defective scrap reject",
  "transit inbound incoming pipeline outstanding placed due open offene asn underway unterwegs cours pendiente openstaande aperti pending",
  "setting parameter assumption input annahmen",
  "offer quote pricelist preise",
  "lane route",
  "history historic old previous prior past obsolete superseded ytd ly vorjahr ancien anterior historique historico storico vorig",
  "archive backup copy actual invoice bought spent alt",
  "break tier bracket threshold staffel palier tramo scaglione",
  "arrival arrive arriving due eta expected promised liefertermin leverdatum llegada",
  "maximum max highest maximal maximo massimo",
  "selling sell retail rrp msrp list menu revenue turnover margin profit vk verkauf umsatz pvp verkoop",
  "received paid invoiced geliefert recu recibido",
  "size cubic cube footprint volumen",
  "extended blocked reserved quarantine damaged",
  "recorded valid effective updated quoted created raised doc issued checked gultig",
  "manager mgr contact rep planner owner",
  "hour hr heure stunde stunden hora ore uur uren",
  "space area platz flache",
  "trigger rop meldebestand",
  "distance km mile mileage entfernung distancia",
  "outstanding remaining left net agreed contract negotiated rest offen netto neto restant buying trade einkauf ek inkoop achat compra acquisto",
];

const ONE_PACK = "(?:box|case|pack|bag|sack|carton|pallet|crate|tray|reel|roll|drum|bundle|outer|lot)";
const PACK = `${ONE_PACK}(?:e?s)?`;

/** Phrases whose words mislead one by one, each with the plain words for it. They are applied to lower-case text. */
export const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(set|change|call|wash|make|back|clean|line|top)[- ](up|over|off|down|ready|order|out|side)/g, "$1$2"],
  [/\bp\.a\b/g, "pa"],
  [/\b(?:use|sell|best)[- ](?:by|before)\b|\bgood (?:until|till)\b/g, "expiry"],
  [
    /\b(?:keep|hold) (?:at least|a minimum|in reserve)\b|\b(?:never|not|don.t) (?:\w+ )?(?:below|under)\b|\bpar level\b/g,
    "minimum stock",
  ],
  [/\bat least\b|\bno less than\b/g, "minimum"],
  [/\bat most\b|\bup to\b|\bno more than\b/g, "maximum"],
  [
    /\bre-?order (?:point|level)\b|\bfree (?:\w+ )?(?:over|above|from)\b|\bcarriage paid\b|\bfrei haus\b|\bfranco\b/g,
    "trigger",
  ],
  [/\blast(?= (?:year|yr|month|week|season|price|cost|order|paid))/g, "history"],
  [
    /\b(?:transport|replenishment|travel|journey|driving|shipping|fahr)[ -]?(?:time|zeit|dauer)\b|\bto (?:deliver|arrive)\b/g,
    "lead time",
  ],
  [/^rate(?= per | ?\/)(?!.*\b(?:h|hr|hour|min|minute|shift|day|week|month|year)\b)/g, "price"],
  [/\broom\b/g, "space"],
  [/\b(?:bought|buy|purchased?|sourced) from\b|\bsold by\b/g, "supplier"],
  [/\b(?:prix de vente|pre[cç]i?o de ven[td]a|prezzo di vendita|sales? price)\b/g, "selling price"],
  [/\bprix de revient\b|\bherstellkosten\b|\bkostprijs\b/g, "unit cost"],
  [/\b(?:stock|inventory|line|total) value\b/g, "extended value"],
  [/\b(?:order|po) date\b|\bordered on\b|\bdate ordered\b|\bbestelldatum\b/g, "recorded date"],
  [/\b(pallet|tonne|ton|case|kg|drum) rate\b/g, "price per $1"],
  [/\b(?:physical|cycle) count\b/g, "stock"],
  [/\bon offer\b/g, "available"],
  [/\bper (?:load|lorry|truck)\b/g, "per trip"],
  [new RegExp(`^${ONE_PACK}e?s$`, "g"), "quantity"],
  [new RegExp(`^(?!lot)${ONE_PACK} (?:qty|quantity)\\b`, "g"), "pack size"],
  [/\bprice (?:break|tier|band)s?\b/g, "break"],
  [/\bon the (?:road|way|water)\b|\bon order\b/g, "in transit"],
  [/\bp ?& ?p\b|\bs ?& ?h\b|\b(?:shipping|postage) (?:and|&) (?:handling|packing)\b/g, "delivery charge"],
  [
    /\bbalance (?:due|to come)\b|\b(?:still|yet) (?:due|to come|to be delivered|to deliver)\b|\bopen (?:qty|quantity)\b/g,
    "outstanding quantity",
  ],
  [
    /\b(?:ab|from) (?:menge|stück|qty|quantity)\b|\bà partir de\b|\ba partir de\b|\bvanaf\b|\bor more\b/g,
    "break quantity",
  ],
  [
    new RegExp(
      `\\b(?:(?:sold|comes?|supplied|packed) in )?${PACK} of\\b(?! \\d)|\\b(?:sold|comes?|packed) in\\b`,
      "g",
    ),
    "pack size",
  ],
  [
    new RegExp(
      `^(?!cost|cogs|hour|minute|second|day|sale)(?:\\w+s|qty) (?:(?:on|in|to) an?|per) ${PACK}\\b`,
      "g",
    ),
    "pack size",
  ],
];

/** A header with a word of such a meaning is another thing than a field without it: `Max stock`, `Last year's sales`. */
export const QUALIFIERS = [
  "history",
  "received",
  "selling",
  "minimum",
  "maximum",
  "trigger",
  "distance",
  "extended",
];

/** The same for names and dates: an `Account manager` is no account, and `Valid from` no period. */
export const LABEL_QUALIFIERS = ["recorded", "manager"];

/** A caption with a word of such a meaning is over a record of the past. */
export const PAST = ["history", "archive"];

/** Of two columns for one field, the one with a word of this meaning counts: `Net price`, `Quantity outstanding`. */
export const OPERATIVE = "outstanding";

/** The header of numbers that identify something and measure nothing. */
export const IDENTIFIER =
  /\S ?#$|(?:\b(?:no|number|id|ref|code|phone|tel|zip|postcode|plz|ean|gtin)|nr|nummer)\.?$|^(?:n[°º]|code|c[oó]digo)\s/i;
